'@units':
  block: 10 cell
  cell: 0.1 block
width: 1 mm
