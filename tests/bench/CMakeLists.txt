# Benchmarks are built by the `benchmarks` target and never run as tests: timings depend on the machine.
add_custom_target(benchmarks)
file(GLOB sources CONFIGURE_DEPENDS *_bench.cpp)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    add_executable(${name} EXCLUDE_FROM_ALL ${source})
    target_link_libraries(${name} PRIVATE tapcast_store)
    add_dependencies(benchmarks ${name})
endforeach()
