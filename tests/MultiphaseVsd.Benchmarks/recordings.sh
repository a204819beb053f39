#!/usr/bin/env bash
# Times vsd convert and vsd analyze on long recordings of six phases, beside pandas. Needs GNU time, and python3 with pandas.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet publish "$(dirname "$0")/../../generator/MultiphaseVsd.Tool" -o "$work/tool" >/dev/null
cd "$work"
vsd=tool/MultiphaseVsd.Tool
winding=(--phases 6 --asymmetric)
"$vsd" matrix "${winding[@]}" --format csv --output matrix.csv

cat >peer.py <<'PYTHON'
import numpy, pandas
table = pandas.read_csv("run.csv", index_col="t")
theta = table.pop("theta").to_numpy()
planes = table.to_numpy() @ numpy.loadtxt("matrix.csv", delimiter=",", max_rows=6).T
cos, sin, (alpha, beta) = numpy.cos(theta), numpy.sin(theta), planes.T[:2].copy()
planes[:, 0], planes[:, 1] = alpha * cos + beta * sin, beta * cos - alpha * sin
pandas.DataFrame(planes.astype(numpy.float32), index=table.index).assign(theta=theta).to_csv("dq.csv")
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
  for _ in 1 2 3; do
    rm -f dq.csv
    command time -o time.txt -f '%e %M' "$@" >log.txt 2>&1 || { cat log.txt >&2; exit 1; }
    cat time.txt
  done | sort -n | awk 'NR == 1 { printf "%.1f s, %d MB", $1, $2 / 1000 }'
}

echo '| Rows | File | `vsd convert` | pandas | `vsd analyze` |'
echo '|---|---|---|---|---|'
for rows in 1000000 10000000; do
  record "$rows"
  convert=$(fastest "$vsd" convert run.csv "${winding[@]}" --angle theta --output dq.csv)
  pandas=$(fastest python3 peer.py)
  analyze=$(fastest "$vsd" analyze run.csv "${winding[@]}" --angle theta)
  echo "| $rows | $(($(wc -c <run.csv) / 1000000)) MB | $convert | $pandas | $analyze |"
done
