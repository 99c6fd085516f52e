tapcast_layer(base USES Qt6::Core)
