res: 1.0e-5
x:
  min: -0.01
  max: 0.01
  n: 2001
y:
  min: 0.0
  max: 0.005
  n: 501
