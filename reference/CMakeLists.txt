outerdraw_layer(reference USES graph
                FOLDERS . outerplane recognition theorem2 theorem12 theorem15 theorem18 extensions extensions/*)
