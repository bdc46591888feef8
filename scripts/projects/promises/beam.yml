'@design': {method: saltelli, samples: 8}
beam:
  span: $(sample.normal('6 m', '5 cm'))
  load: $(sample.lognormal('12 kN', 1.3))
  grade: S355
  cast: '2026-05-04'
  supports: {1: 0 m, 2: 600 cm}
