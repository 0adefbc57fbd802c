#!/bin/sh
# msolve 0.10.1 gives an eliminating polynomial of degree 1, where 0 and 1 are both solutions.
input=$(mktemp)
printf 'x\n2\nx^2+x\n' > "$input"
"${1:-msolve}" --random-seed 1 -P 2 -f "$input" | tr -d ' \n'
echo
rm "$input"
