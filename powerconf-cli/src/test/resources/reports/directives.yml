a:
  '@bacth': [1, 2]
b:
  '@batch': []
c:
  '@batch': [1, 2]
  unit: cm
d:
  '@where': $(True)
e:
  '@zip': pair
