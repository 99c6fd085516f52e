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

# Brings those files up to date with the source, and writes the template from which a new one is copied.
add_custom_target(update_translations
    COMMAND Qt6::lupdate -locations none -no-obsolete -I ${PROJECT_SOURCE_DIR} app core ui
            -ts ${catalogues} ${PROJECT_BINARY_DIR}/tapcast_template.ts
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
