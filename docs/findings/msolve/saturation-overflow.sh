#!/bin/sh
# msolve 0.10.1 reads beyond an array in update_multipliers, as AddressSanitizer shows on each run.
# Without that it crashes on about one run in five. Only four of the 51 variables occur.
input=$(mktemp)
cat > "$input" <<END
$(seq -s , -f x%g 51)
98939
-x1^2-x1*x20+x20^2-x1*x23+x20*x23-x23^2+x1*x51-x20*x51-x23*x51-x51^2-x1+x20+x23-x51+1,
x1^2+x1*x20+x20^2+x1*x23+x20*x23-x23^2+x1*x51-x20*x51-x23*x51+x51^2+x1-x20-x23+x51+1,
x1^2+x1*x20+x20^2+x1*x23+x20*x23-x23^2-x1*x51+x20*x51+x23*x51+x51^2-x1+x20+x23-x51+1,
x20+1
END
for run in $(seq 50); do
  "${1:-msolve}" -g 2 --random-seed 1 -s 12 -t 5 -S -f "$input" >/dev/null
  status=$?
  [ $status = 0 ] || break
done
echo "status $status in run $run"
rm "$input"
