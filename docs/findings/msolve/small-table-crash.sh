#!/bin/sh
# msolve 0.10.1 ends with a segmentation fault over Q with -s 4. Without -s it returns five elements.
input=$(mktemp)
printf 'x,y,z\n0\nx*y+z,\ny^3\n' > "$input"
"${1:-msolve}" -g 2 -s 4 -f "$input"
echo "status $?"
rm "$input"
