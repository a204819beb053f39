#!/usr/bin/env bash
# Prints the size of the cores from phases to d-q at 16 bits, for AMD's UltraScale+. Needs yosys.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet publish "$(dirname "$0")/../../generator/MultiphaseVsd.Tool" -o "$work/tool" >/dev/null
cd "$work"

echo '| Architecture | Phases | DSP blocks | Blocks of memory | LUTs | Flip-flops | Clocks | Error, LSB |'
echo '|---|---|---|---|---|---|---|---|'
for architecture in shared pipelined; do
  for winding in 3 '6 --asymmetric' '9 --asymmetric'; do
    read -ra words <<<"$winding"
    tool/MultiphaseVsd.Tool verilog --phases "${words[@]}" --architecture "$architecture" --name core --output core.v
    yosys -q -p 'read_verilog core.v; synth_xilinx -flatten -noiopad -family xcup -top core; tee -o cells.txt stat' >/dev/null 2>&1
    sizes=$(awk '/DSP48E2/ { dsp += $2 } /RAMB36/ { memory += $2 } /RAMB18/ { memory += $2 / 2 }
      $1 ~ /^(LUT|INV|SRL)/ { luts += $2 } $1 ~ /^FD/ { flops += $2 }
      END { printf "%d | %g | %d | %d", dsp, memory, luts, flops }' cells.txt)
    clocks=$(sed -n 's/.*Latency: \([0-9]*\).*/\1/p' core.v)
    error=$(sed -n 's/.*within \([0-9.]*\) LSB.*/\1/p' core.v)
    echo "| \`$architecture\` | ${words[0]} | $sizes | $clocks | $error |"
  done
done
