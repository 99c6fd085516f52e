tapcast_layer(studies USES tapcast_stats)
