laser:
    power: 1 W
  width: 2 mm
