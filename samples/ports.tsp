NAME : ports
COMMENT : Six ports, by latitude and longitude in degrees and minutes
TYPE : TSP
DIMENSION : 6
EDGE_WEIGHT_TYPE : GEO
NODE_COORD_SECTION
1 38.43 -9.08
2 51.55 4.29
3 53.33 10.00
4 -33.55 18.25
5 -34.36 -58.23
6 40.43 -74.00
EOF
