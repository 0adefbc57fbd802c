#!/bin/sh
# msolve 0.10.1 drops a zero before it counts the polynomials to reduce. Asked for the normal form of
# 0 modulo <x, y>, it reduces y modulo <x>, and returns [y].
input=$(mktemp)
printf 'x,y\n65537\nx,\ny,\n0\n' > "$input"
"${1:-msolve}" -g 2 -n 1 -f "$input"
rm "$input"
