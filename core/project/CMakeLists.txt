tapcast_layer(project USES tapcast_base)
