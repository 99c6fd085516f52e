find_package(PkgConfig REQUIRED)
pkg_check_modules(WORKBOOK_LIBRARIES REQUIRED IMPORTED_TARGET GLOBAL libzip xlsxwriter)
tapcast_layer(io USES tapcast_project PRIVATE PkgConfig::WORKBOOK_LIBRARIES)
