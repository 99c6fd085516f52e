install(TARGETS tapcast tapcast-cli)
install(FILES tapcast.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES tapcast-mime.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages RENAME tapcast.xml)
install(FILES org.tapcast.Tapcast.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/tapcast.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES tapcast.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME tapcast)
install(FILES copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/tapcast)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/tapcast)

# The command line describes itself, so its man page and completion are written as it is installed.
set(made ${CMAKE_CURRENT_BINARY_DIR})
install(CODE "
    execute_process(COMMAND \"$<TARGET_FILE:tapcast-cli>\" reference bash OUTPUT_FILE \"${made}/tapcast-cli\" COMMAND_ERROR_IS_FATAL ANY)
    execute_process(COMMAND \"$<TARGET_FILE:tapcast-cli>\" reference man COMMAND gzip -9n
        OUTPUT_FILE \"${made}/tapcast-cli.1.gz\" COMMAND_ERROR_IS_FATAL ANY)
    execute_process(COMMAND gzip -9n INPUT_FILE \"${CMAKE_CURRENT_SOURCE_DIR}/tapcast.1\"
        OUTPUT_FILE \"${made}/tapcast.1.gz\" COMMAND_ERROR_IS_FATAL ANY)")
install(FILES ${made}/tapcast-cli DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES ${made}/tapcast.1.gz ${made}/tapcast-cli.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plug-ins and data, which the linker does not know of.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, qt6-qpa-plugins, fonts-dejavu-core, tzdata")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n")
