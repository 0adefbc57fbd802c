#!/bin/sh
# For seed 1, msolve 0.10.1 prints [-1], which says that there is no solution. There is one. The
# determinant is 1266886877, the first prime that it takes. With seed 2 it is right.
input=$(mktemp)
printf 'x,y\n0\nx+y+1,\n1266886878*x+y+2\n' > "$input"
"${1:-msolve}" --random-seed 1 -f "$input"
rm "$input"
