#!/bin/sh
# msolve 0.10.1 prints nothing for seed 1, and its status is 0. The one solution is (1, 1).
input=$(mktemp)
printf 'x,y\n2\ny^2+1,\nx+y\n' > "$input"
answer=$("${1:-msolve}" --random-seed 1 -P 2 -f "$input")
echo "status $?, answer <$answer>"
rm "$input"
