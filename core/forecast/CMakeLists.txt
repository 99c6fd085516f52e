tapcast_layer(forecast USES tapcast_project tapcast_stats $<TARGET_NAME_IF_EXISTS:tapcast_studies>)
