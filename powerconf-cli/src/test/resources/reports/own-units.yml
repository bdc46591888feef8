'@units':
  block: 10 cell
  cell: 20 umm
  km: 1 m
width: 1 mm
