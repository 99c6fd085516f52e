tapcast_layer(base USES Qt6::Core)
set_source_files_properties(application.cpp PROPERTIES COMPILE_DEFINITIONS TAPCAST_VERSION="${PROJECT_VERSION}")
