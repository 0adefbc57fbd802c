#!/bin/sh
# msolve 0.10.1 corrupts its heap with -l 42 when a matrix has many more rows than columns. These
# are the 100 forms x + k*y. Without -l it returns [y, x].
input=$(mktemp)
{ printf 'x,y\n65537\n'; seq 100 | sed 's/.*/x+&*y/; $!s/$/,/'; } > "$input"
"${1:-msolve}" -g 2 -l 42 -f "$input"
echo "status $?"
rm "$input"
