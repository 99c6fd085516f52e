file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(tapcast-cli ${commands})
target_link_libraries(tapcast-cli PRIVATE tapcast_review tapcast_translations)
target_precompile_headers(tapcast-cli REUSE_FROM pch_core)
tapcast_unity_groups(tapcast-cli ${commands})

add_executable(tapcast WIN32 main.cpp)
set_target_properties(tapcast PROPERTIES UNITY_BUILD OFF)
target_link_libraries(tapcast PRIVATE tapcast_window tapcast_translations)
