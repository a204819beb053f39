#!/usr/bin/env bash
# Times vsd on long recordings of six phases in each format, beside Polars. RUNS is how often it runs each command.
# Needs clang, GNU time, and python3 with Polars, SciPy, h5py and openpyxl.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
here=$(cd "$(dirname "$0")" && pwd)
dotnet publish "$here/../../generator/MultiphaseVsd.Tool" -o "$work/tool" >/dev/null
dotnet publish "$here/../../generator/MultiphaseVsd.Tool" --use-current-runtime -p:PublishAot=true -o "$work/native" >/dev/null
cd "$work"
vsd=tool/MultiphaseVsd.Tool
winding=(--phases 6 --asymmetric)
"$vsd" matrix "${winding[@]}" --format csv --output matrix.csv

cat >peer.py <<'PYTHON'
import polars
phases = polars.col("a1"), polars.col("b1"), polars.col("c1"), polars.col("a2"), polars.col("b2"), polars.col("c2")
matrix = polars.read_csv("matrix.csv", has_header=False, n_rows=6).cast(polars.Float64).rows()
alpha, beta, *rest = (polars.sum_horizontal(entry * phase for entry, phase in zip(row, phases) if entry) for row in matrix)
cos, sin = polars.col("theta").cos(), polars.col("theta").sin()
fields = dict(zip("D Q X Y Z1 Z2".split(), [alpha * cos + beta * sin, beta * cos - alpha * sin, *rest]))
singles = (field.cast(polars.Float32).alias(name) for name, field in fields.items())
polars.scan_csv("run.csv").select("t", *singles, "theta").sink_csv("dq.csv")
PYTHON

# 47.3 Hz with a fifth harmonic, sampled at 10 kHz.
record() {
  awk -v rows="$1" 'BEGIN {
    print "t,a1,b1,c1,a2,b2,c2,theta"
    turn = 8 * atan2(1, 1)
    for (row = 0; row < rows; row++) {
      theta = turn * (47.3 * row / 1e4 % 1)
      printf "%.4f", row / 1e4
      for (phase = 0; phase < 6; phase++) {
        angle = theta - turn * (phase % 3 / 3 + int(phase / 3) / 12)
        printf ",%.6f", 10 * cos(angle) + cos(5 * angle)
      }
      printf ",%.6f\n", theta
    }
  }' >run.csv
}

fastest() {
  for _ in $(seq "${RUNS:-3}"); do
    rm -f dq.csv
    command time -o time.txt -f '%e %M' "$@" >log.txt 2>&1 || { cat log.txt >&2; exit 1; }
    cat time.txt
  done | sort -n | awk 'NR == 1 { printf "%.2f s, %d MB", $1, $2 / 1000 }'
}

echo "| a header | $(fastest "$vsd" c --name m "${winding[@]}") |"
echo "| a header, native | $(fastest native/vsd c --name m "${winding[@]}") |"
for rows in 1000000 10000000; do
  rm -f run.xlsx
  record "$rows"
  python3 "$here/save_as.py"
  echo "$rows rows, $(($(wc -c <run.csv) / 1000000)) MB of CSV"
  echo "| Polars | $(fastest python3 peer.py) |"
  echo "| convert, native | $(fastest native/vsd convert run.csv "${winding[@]}" --angle theta --output dq.csv) |"
  echo "| analyze | $(fastest "$vsd" analyze run.csv "${winding[@]}" --angle theta) |"
  echo "| trend | $(fastest "$vsd" trend run.csv "${winding[@]}" --angle theta) |"
  for file in run.csv ASCII.cfg BINARY.cfg v5.mat v7.mat v73.mat run.xlsx; do
    [ -e "$file" ] || continue
    options=(--columns a1,b1,c1,a2,b2,c2 --angle theta --output dq.csv)
    echo "| convert $file | $(fastest "$vsd" convert "$file" "${winding[@]}" "${options[@]}") |"
  done
done
