tapcast_layer(forecast USES tapcast_project tapcast_studies)

# Unoptimised, the wide kernels would not be flattened, and would leave copies of shared inline functions that
# need a newer processor.
file(GLOB kernels uncertainty/kernel/*.cpp)
set_source_files_properties(${kernels} PROPERTIES COMPILE_OPTIONS -O2 SKIP_PRECOMPILE_HEADERS ON)
