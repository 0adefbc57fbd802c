#!/bin/sh
# msolve 0.10.1 saturates by the last polynomial. <x> : x^infinity is the unit ideal, and it returns [x].
input=$(mktemp)
printf 'x,y\n1073741827\nx,\nx\n' > "$input"
"${1:-msolve}" -g 2 -S -f "$input"
rm "$input"
