graph [
  directed 0
  node [ id 0 label "p" graphics [ x 0.0 y 2.0 ] ]
  node [ id 1 label "edge" graphics [ x 4.0 y 1.0 ] ]
  node [ id 2 label "c" graphics [ x 1.0 y 1.0 ] ]
  node [ id 3 label "e" graphics [ x 2.0 y 0.0 ] ]
  node [ id 4 label "N" graphics [ x 3.0 y 0.0 ] ]
  node [ id 5 label "A_" graphics [ x 5.0 y 2.0 ] ]
  edge [ source 0 target 1 ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 3 ]
  edge [ source 3 target 4 ]
  edge [ source 0 target 2 ]
]
