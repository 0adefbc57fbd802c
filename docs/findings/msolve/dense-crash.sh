#!/bin/sh
# msolve 0.10.1 ends with a segmentation fault over Q with -l 1. Without -l it returns [y, x].
# For 4*y^2+x*z+7*y-z and x*y-1/4*z^2+9*y+z, in x,y,z, it hangs instead.
input=$(mktemp)
printf 'x,y\n0\nx,\nx+y\n' > "$input"
"${1:-msolve}" -g 2 -l 1 -f "$input"
echo "status $?"
rm "$input"
