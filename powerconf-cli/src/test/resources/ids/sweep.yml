res:
  '@batch': [10 um, 0.1 mm]
width: 0.3 cm
n: $(int(${width} / ${res}))
output: run-${n}.txt
---
---
width:
  '@batch': $(linspace('1 cm', '2 cm', 2))
