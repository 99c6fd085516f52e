tapcast_layer(review USES tapcast_store)
