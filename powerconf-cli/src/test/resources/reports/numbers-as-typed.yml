comma: 1,5 cm
groups: 1 064 nm
typo: 3 milimeter
case: 2 Mpa
two: 1 ft 3 in
power: 1.5 x 10^3 m
fortran: 1.5d-3
dash: –2 cm
quoted: "1.5"
sum: 2*3
used:
- $(2 * ${../comma})
- $(2 * ${../groups})
- $(2 * ${../typo})
- $(3 * ${../typo})
- $(2 * ${../case})
- $(2 * ${../two})
- $(2 * ${../power})
- $(2 * ${../fortran})
- $(2 * ${../dash})
- $(2 * ${../quoted})
- $(2 * ${../sum})
