#!/usr/bin/env bash
# Prints the clock rates of the cores from phases to d-q at 16 bits, on an ECP5-45F of the slowest grade.
# Needs yosys and nextpnr-ecp5.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet publish "$(dirname "$0")/../../generator/MultiphaseVsd.Tool" -o "$work/tool" >/dev/null
cd "$work"

# Puts a flip-flop at every port of the core. They form two shift registers, so that three pins are enough.
harness() {
  awk '$1 ~ /^(input|output)$/ && $0 !~ / clk,/ {
      sub(/ *\/\/.*/, ""); sub(/,$/, "")
      width = match($0, /\[[0-9]+/) ? substr($0, RSTART + 1, RLENGTH - 1) + 1 : 1
      ports = ports sprintf(", .%s(%ss[%d +: %d])", $NF, $1, bits[$1], width)
      bits[$1] += width
    }
    /^\);/ { exit }
    END {
      printf "module harness(input wire clk, first, output wire last);\n"
      printf "reg [%d:0] inputs; wire [%d:0] outputs;\n", bits["input"] - 1, bits["output"] - 1
      printf "reg [%d:0] results; assign last = results[%d];\n", bits["output"] - 1, bits["output"] - 1
      printf "always @(posedge clk) inputs <= (inputs << 1) ^ (inputs >> 1) ^ first;\n"
      printf "always @(posedge clk) results <= (results << 1) ^ outputs;\n"
      printf "core core(.clk(clk)%s);\nendmodule\n", ports
    }' core.v
}

median_rate() {
  for seed in 1 2 3; do
    nextpnr-ecp5 --45k --package CABGA381 --speed 6 --json harness.json --freq 100 --timing-allow-fail --seed "$seed" 2>&1 |
      sed -n 's/.*Max frequency for clock.*: \([0-9.]*\) MHz.*/\1/p' | tail -1
  done | sort -n | awk 'NR == 2 { printf "%.0f", $1 }'
}

echo '| Architecture | Phases | `--optimize` | MHz | Clocks | DSP blocks |'
echo '|---|---|---|---|---|---|'
for architecture in shared pipelined; do
  for winding in 3 '6 --asymmetric' '9 --asymmetric'; do
    for goal in latency clock; do
      read -ra words <<<"$winding"
      tool/MultiphaseVsd.Tool verilog --phases "${words[@]}" --architecture "$architecture" --optimize "$goal" \
        --name core --output core.v
      harness >harness.v
      yosys -q -p 'read_verilog core.v harness.v; synth_ecp5 -top harness -json harness.json; tee -o cells.txt stat' >/dev/null
      clocks=$(sed -n 's/.*Latency: \([0-9]*\).*/\1/p' core.v)
      blocks=$(awk '/MULT18X18D/ { print $2 }' cells.txt)
      echo "| \`$architecture\` | ${words[0]} | \`$goal\` | $(median_rate) | $clocks | $blocks |"
    done
  done
done
