find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED)
tapcast_layer(stats USES tapcast_base PRIVATE Eigen3::Eigen Boost::boost)
