#!/bin/sh
# msolve 0.10.1 aborts on the saturation of <y^2, x, w^3, z^2, y*z> by w, which is the unit ideal.
input=$(mktemp)
printf 'x,y,z,w\n1073741827\ny^2,\nx,\nw^3,\nz^2,\ny*z,\nw\n' > "$input"
"${1:-msolve}" -g 2 -S -f "$input"
echo "status $?"
rm "$input"
