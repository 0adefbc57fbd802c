#!/bin/sh
# msolve 0.10.1 ends with a segmentation fault for seed 1. The basis is [y, x]. The determinant is
# 1230182279 * 1230182299, and those are the two primes that it takes after its first.
input=$(mktemp)
printf 'x,y\n0\n1513348464169279422*x-y,\nx-y\n' > "$input"
"${1:-msolve}" -g 2 --random-seed 1 -f "$input"
echo "status $?"
rm "$input"
