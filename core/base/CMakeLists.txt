tapcast_layer(base USES Qt6::Core)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS TAPCAST_VERSION="${PROJECT_VERSION}")
