find_package(Qt6 REQUIRED COMPONENTS Test)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)

set(CMAKE_UNITY_BUILD OFF)
add_compile_definitions(TAPCAST_SOURCE_DIR="${PROJECT_SOURCE_DIR}" TAPCAST_BIN_DIR="${PROJECT_BINARY_DIR}/bin")

# tapcast_tests(FOLDER pch targets…): a program and a test for each *_test.cpp under FOLDER.
function(tapcast_tests folder pch)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM name)
        add_executable(${name} ${source})
        set_target_properties(${name} PROPERTIES AUTOMOC ON)
        target_link_libraries(${name} PRIVATE Qt6::Test Qt6::Sql ${ARGN})
        target_precompile_headers(${name} REUSE_FROM ${pch})
        add_test(NAME ${name} COMMAND ${name})
        set_tests_properties(${name} PROPERTIES TIMEOUT 900 LABELS ${folder}
            ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8")
    endforeach()
endfunction()

add_subdirectory(bench)
if(TAPCAST_FUZZ)
    add_subdirectory(fuzz)
endif()

# Test code is mostly macros, and optimising it triples its build time.
if(NOT MSVC)
    add_compile_options(-O0)
endif()
tapcast_precompiled(pch_test USES Qt6::Test Qt6::Sql HEADERS ${TAPCAST_CORE_HEADERS} <QTemporaryDir> <QTest> <random>)

foreach(layer base stats studies project forecast io store review)
    tapcast_tests(core/${layer} pch_test tapcast_${layer})
endforeach()
tapcast_tests(app pch_test tapcast_review)

tapcast_precompiled(pch_ui_test USES Qt6::Test Qt6::Sql Qt6::Widgets HEADERS ${TAPCAST_UI_HEADERS} <QTemporaryDir> <QTest> <random>)
tapcast_tests(ui pch_ui_test tapcast_window)

target_link_libraries(layout_test PRIVATE tapcast_translations)
file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/tapcast_*.ts)
foreach(catalogue IN LISTS catalogues)
    string(REGEX REPLACE ".*tapcast_(.*)\\.ts$" "\\1" language ${catalogue})
    add_test(NAME layout_test_${language} COMMAND layout_test)
    set_tests_properties(layout_test_${language} PROPERTIES TIMEOUT 900 LABELS ui
        ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;TAPCAST_TEST_LANGUAGE=${language}")
endforeach()
