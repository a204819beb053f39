#!/usr/bin/env bash
# Prints the mean instructions that one function of firmware-work.c executes, and the bytes of flash that it needs with its
# tables and library functions. It works in the current folder, which holds m.h.
# Usage: firmware-cost.sh M0|M4F|R5 single|q15|q31 FUNCTION
set -euo pipefail
source=$(dirname "$0")/firmware-work.c
declare -A cores=(
  [M0]='-mcpu=cortex-m0'
  [M4F]='-mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16'
  [R5]='-mcpu=cortex-r5 -mfloat-abi=hard -mfpu=vfpv3-d16'
)
declare -A fraction_bits=([single]=0 [q15]=15 [q31]=31)
read -ra flags <<<"${cores[$1]} -DFRACTION_BITS=${fraction_bits[$2]}"

build() {
  arm-none-eabi-gcc -O2 -mthumb "${flags[@]}" -DWORK="$1" -I. -ffunction-sections -fdata-sections -Wl,--gc-sections \
    -nostdlib "$source" -lc -lgcc -o "$1.elf"
}

flash() { arm-none-eabi-size "$1.elf" | awk 'NR == 2 { print $1 + $2 }'; }

build nothing
build "$3"

# The trace has a line for each instruction, which ends in the name of its function. qemu 8.1 renamed the option.
step=$(qemu-arm -h | grep -o -m 1 -e '^-one-insn-per-tb' -e '^-singlestep')
qemu-arm -cpu max "$step" -d exec,nochain -D trace.txt "$3.elf"
executed=$(grep '^Trace' trace.txt | grep -vc ' _start$')
echo "$(((executed + 50) / 100)) $(($(flash "$3") - $(flash nothing)))"
