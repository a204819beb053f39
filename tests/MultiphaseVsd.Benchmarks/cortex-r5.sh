#!/usr/bin/env bash
# Counts the instructions of abc_to_alphabeta on a Cortex-R5, beside a dense product with the same matrix. Both are straight
# code, so each instruction runs once. Needs gcc-arm-none-eabi and libnewlib-arm-none-eabi.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet publish "$(dirname "$0")/../../generator/MultiphaseVsd.Tool" -o "$work/tool" >/dev/null
cd "$work"

count() {
  arm-none-eabi-gcc -O2 -mcpu=cortex-r5 -mfloat-abi=hard -mfpu=vfpv3-d16 -S -o out.s "$1"
  printf '%12s %6s' "$(grep -cP '^\tv(add|sub|neg|n?mul|n?ml[as])\.f32' out.s)" "$(grep -cP '^\t[a-z]' out.s)"
}

printf '%-18s%19s%19s\n%-18s%12s %6s%12s %6s\n' '' 'vsd c' dense phases arithmetic all arithmetic all
for winding in 3 5 '6 --asymmetric' 7 '9 --asymmetric' '12 --asymmetric' '15 --asymmetric'; do
  read -ra options <<<"--phases $winding"
  tool/MultiphaseVsd.Tool c --name m "${options[@]}" --output m.h
  echo '#include "m.h"
void run(const m_abc_t *restrict in, m_alphabeta_t *restrict out) { *out = m_abc_to_alphabeta(*in); }' >factored.c
  {
    tool/MultiphaseVsd.Tool matrix "${options[@]}" | sed -n '3,/^};/p'
    echo "#define N ${options[1]}"
    cat <<'C'
void run(const float *restrict in, float *restrict out)
{
#pragma GCC unroll 16
    for (int r = 0; r < N; r++)
    {
        float sum = vsd_mat[r][0] * in[0];
#pragma GCC unroll 16
        for (int c = 1; c < N; c++) sum += vsd_mat[r][c] * in[c];
        out[r] = sum;
    }
}
C
  } >dense.c
  printf '%-18s%s%s\n' "$winding" "$(count factored.c)" "$(count dense.c)"
done
