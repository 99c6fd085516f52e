# Untested: nobody has yet built Tapcast on Windows. It needs MinGW-w64 and NSIS.
cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH toolchain)
find_program(WINDEPLOYQT NAMES windeployqt6 windeployqt HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} ${toolchain} REQUIRED)

# Qt's libraries and plug-ins come from windeployqt, and the other libraries from beside the compiler.
install(TARGETS tapcast tapcast-cli RUNTIME_DEPENDENCIES
    DIRECTORIES ${toolchain} ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}
    PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-"
    POST_EXCLUDE_REGEXES "[/\\\\][Ss]ystem32[/\\\\]")
install(CODE "execute_process(COMMAND \"${WINDEPLOYQT}\" --no-compiler-runtime
    \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_BINDIR}/tapcast.exe\" COMMAND_ERROR_IS_FATAL ANY)")
install(FILES copyright DESTINATION . RENAME copyright.txt)

set(CPACK_GENERATOR NSIS)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Tapcast)
set(CPACK_PACKAGE_EXECUTABLES tapcast Tapcast)
set(CPACK_RESOURCE_FILE_LICENSE ${CMAKE_CURRENT_SOURCE_DIR}/copyright)
set(CPACK_NSIS_DISPLAY_NAME Tapcast)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
WriteRegStr HKCR ".tapcast" "" "Tapcast.Project"
WriteRegStr HKCR "Tapcast.Project" "" "Tapcast project"
WriteRegStr HKCR "Tapcast.Project\shell\open\command" "" '"$INSTDIR\bin\tapcast.exe" "%1"']])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
DeleteRegKey HKCR ".tapcast"
DeleteRegKey HKCR "Tapcast.Project"]])
