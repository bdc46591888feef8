grid:
  res: 10 um
  x:
    min: -1 cm
    max: 1 cm
    n: $(int((${max} - ${min}) / ${../res}) + 1)
  y:
    min: 0 mm
    max: $(${../x/max} / 2)
    n: $(int((${max} - ${min}) / ${../res}) + 1)
