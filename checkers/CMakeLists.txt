outerdraw_layer(checkers USES graph FOLDERS .)
