# tapcast_precompiled(NAME USES targets… HEADERS headers…): one precompiled header for many targets.
function(tapcast_precompiled name)
    cmake_parse_arguments(ARG "" "" "USES;HEADERS" ${ARGN})
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
    add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    target_link_libraries(${name} PRIVATE ${ARG_USES})
    target_precompile_headers(${name} PRIVATE ${ARG_HEADERS})
    # Storing a header of this size in ccache takes longer than compiling it.
    set_target_properties(${name} PROPERTIES CXX_COMPILER_LAUNCHER "" UNITY_BUILD OFF)
endfunction()

set(TAPCAST_CORE_HEADERS
    <QCoreApplication> <QDate> <QDir> <QFile> <QHash> <QLocale> <QSet> <QStringList>
    <algorithm> <cmath> <functional> <map> <memory> <numeric> <optional> <span> <variant> <vector>)
tapcast_precompiled(pch_core USES Qt6::Core HEADERS ${TAPCAST_CORE_HEADERS})

# tapcast_unity_groups(TARGET sources…): in a unity build, only files of one folder share a unit, so
# private names need be unique only there. Small units keep both cores busy.
function(tapcast_unity_groups target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    list(FILTER ARGN INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS ARGN)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        string(MAKE_C_IDENTIFIER ${folder} folder)
        math(EXPR unit "(0${count_${folder}}) / 12")
        math(EXPR count_${folder} "0${count_${folder}} + 1")
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder}_${unit})
    endforeach()
endfunction()

# tapcast_layer(NAME [PCH target] [USES targets…] [PRIVATE targets…]): every source under the
# current folder as the library tapcast_NAME. A layer's tests link it alone, so a call against
# the arrows fails to link.
function(tapcast_layer name)
    cmake_parse_arguments(ARG "" "PCH" "USES;PRIVATE" ${ARGN})
    if(NOT ARG_PCH)
        set(ARG_PCH pch_core)
    endif()
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    add_library(tapcast_${name} STATIC ${sources})
    target_include_directories(tapcast_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(tapcast_${name} PUBLIC ${ARG_USES} PRIVATE ${ARG_PRIVATE})
    target_precompile_headers(tapcast_${name} REUSE_FROM ${ARG_PCH})
    tapcast_unity_groups(tapcast_${name} ${sources})
endfunction()
