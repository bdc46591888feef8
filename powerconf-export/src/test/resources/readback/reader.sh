set -eu
. ./exported.sh
for text in "$TEXT" "$PARAGRAPH" "$EMPTY" "${LABELS[@]}"; do
  printf %s "$text" | od -An -v -tx1 | tr -d ' \n'
  echo
done
printf '%s\n' "$((GRID_N))" "$((BIG))" "$((LEAST))" "$FAST" "$GRID_STEP" "$GRID_WIDTH" "${DOUBLES[@]}"
for i in 0 1; do for j in 0 1 2; do echo "${MATRIX[$i,$j]}"; done; done
for i in 0 1; do for j in 0 1 2; do for k in 0 1; do echo "${CUBE[$i,$j,$k]}"; done; done; done
