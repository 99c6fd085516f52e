cmake_minimum_required(VERSION 3.25)
project(Tapcast VERSION 0.1.0 DESCRIPTION "Water demand forecasting workbench" LANGUAGES CXX)

option(TAPCAST_WERROR "Treat compiler warnings as errors" OFF)
option(BUILD_TESTING "Build the tests and benchmarks" ON)
option(TAPCAST_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(TAPCAST_FUZZ "Build the libFuzzer targets (needs clang)" OFF)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Sql Widgets Charts Svg PrintSupport LinguistTools)
include(cmake/Toolchain.cmake)
include(cmake/Layers.cmake)

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(translations)
add_subdirectory(app)
add_subdirectory(installer)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
