# What `cmake --install` and `cpack` lay down.
include(GNUInstallDirs)

set(CPACK_PACKAGE_NAME tapcast)
set(CPACK_PACKAGE_VENDOR Tapcast)
set(CPACK_PACKAGE_CONTACT "Tapcast maintainers" CACHE STRING "The maintainer that the package names")
set(CPACK_PACKAGE_DESCRIPTION "Planners build scenarios and watch the forecast move as they edit. A project is
one file, in which a regulator can check every number.")
set(CPACK_STRIP_FILES ON)

if(WIN32)
    include(windows.cmake)
else()
    include(linux.cmake)
endif()
include(CPack)
