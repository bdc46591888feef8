density: 1 g/cm^3
grid:
  res: 10 um
  x:
    max: 1 cm
    n: $(int(${max} / ${res}))
    half: $($max/2)
    edge: $(max / 2)
rho: $(${densty})
layers: [1, 2]
last: ${layers/2}
up: ${../density}
spoiled: $(2 * ${rho})
