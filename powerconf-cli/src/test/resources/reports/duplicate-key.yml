laser:
  power: 1 W
  width: 2 mm
  power: 2 W
