tapcast_layer(store USES tapcast_io tapcast_forecast PRIVATE Qt6::Sql)

file(GLOB_RECURSE examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*)
qt_add_resources(tapcast_store examples PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${examples})
