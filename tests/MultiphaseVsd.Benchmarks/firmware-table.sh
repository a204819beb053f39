#!/usr/bin/env bash
# Prints the tables of docs/firmware.md. Needs gcc-arm-none-eabi, libnewlib-arm-none-eabi and qemu-user.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet publish "$here/../../generator/MultiphaseVsd.Tool" -o "$work/tool" >/dev/null
cd "$work"

# Takes a label, a format, a function of firmware-work.c, and any further options.
rows() {
  for winding in 3 '6 --asymmetric' '9 --asymmetric'; do
    read -ra options <<<"--phases $winding ${*:4}"
    dotnet tool/MultiphaseVsd.Tool.dll c --name m "${options[@]}" --precision "$2" --modulation --neutral per-set --output m.h
    printf '| %s | %s |' "$1" "${options[1]}"
    for core in M0 M4F R5; do
      figures=$("$here/firmware-cost.sh" "$core" "$2" "$3")
      printf ' %s (%s) |' "${figures% *}" "${figures#* }"
    done
    echo
  done
}

heading() { printf '\n%s\n\n| %s | Phases | Cortex-M0 | Cortex-M4F | Cortex-R5 |\n|---|---|---|---|---|\n' "$1" "${2:-Format}"; }

heading 'From the sensors and an angle to d-q:'
rows 'float, radians' single from_radians
rows 'float, turns' single from_turns
rows Q15 q15 from_turns
rows Q31 q31 from_turns

heading 'The modulator of a real inverter, with min-max injection, a neutral for each set, no open leg, and all its guards:'
rows float single modulate_within
rows Q15 q15 modulate_within
rows Q31 q31 modulate_within

heading 'The modulator of an ideal inverter:'
rows float single modulate
rows Q15 q15 modulate
rows Q31 q31 modulate

heading 'A whole step without its regulators: sine and cosine from turns, sensors to d-q, d-q to phases, and the ideal modulator:'
rows float single whole_step
rows Q15 q15 whole_step
rows Q31 q31 whole_step

heading 'Sharing, in float, with a neutral for each set:' Function
rows '`try_share`' single try_share --sharing
rows '`sharing_for_torque`' single for_torque --sharing
