find_package(PkgConfig REQUIRED)
pkg_check_modules(GEOS REQUIRED IMPORTED_TARGET GLOBAL geos>=3.10)
tapcast_layer(studies USES tapcast_stats PRIVATE PkgConfig::GEOS)
