rod:
  length: 2.5 mm
  table: {'@batch': [offset.txt, null]}
  cells: {'@batch': [1, -1]}
