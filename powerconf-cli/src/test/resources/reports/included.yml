density: 1 g/cm^3
material:
  '@include': parts/water.yml
other:
  '@include': parts/watr.yml
