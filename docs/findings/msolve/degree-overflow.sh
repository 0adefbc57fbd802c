#!/bin/sh
# msolve 0.10.1 returns y^3, x*y^2 and the first generator, with no warning. The basis has
# y^16385 - x^2*y^2 and x^2*y^16384 + x*y^2 in place of the first two. With x^49151 it is right.
input=$(mktemp)
printf 'x,y\n65521\nx^3+y,\nx^49154+x*y^2\n' > "$input"
"${1:-msolve}" -g 2 -f "$input"
rm "$input"
