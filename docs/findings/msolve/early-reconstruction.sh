#!/bin/sh
# For seed 1, msolve 0.10.1 gives a root near 0.32 for this x + c on most runs. It should give -c.
c=1955228600657699182123044912894974497785183445180603255329921970638003880831008884824303
input=$(mktemp)
printf 'x\n0\nx+%s\n' "$c" > "$input"
"${1:-msolve}" --random-seed 1 -f "$input"
rm "$input"
