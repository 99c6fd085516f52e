# Each tapcast_LANGUAGE.ts here is built into both programs, which pick one by the user's locale.
file(GLOB catalogues CONFIGURE_DEPENDS tapcast_*.ts)
add_library(tapcast_translations INTERFACE)
if(catalogues)
    qt_add_translation(compiled ${catalogues})
    add_library(tapcast_catalogues OBJECT)
    target_link_libraries(tapcast_catalogues PRIVATE Qt6::Core)
    qt_add_resources(tapcast_catalogues translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
    target_link_libraries(tapcast_translations INTERFACE tapcast_catalogues $<TARGET_OBJECTS:tapcast_catalogues>)
endif()

# The template holds every string of the source. A new language starts as a copy of it.
set(lupdate Qt6::lupdate -silent -locations none -no-obsolete -I ${PROJECT_SOURCE_DIR} app core ui -ts)
add_custom_target(translation_template COMMAND ${lupdate} ${PROJECT_BINARY_DIR}/tapcast_template.ts
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
add_custom_target(update_translations COMMAND ${lupdate} ${catalogues}
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
