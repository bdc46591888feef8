pulse:
  period:
    '@batch': [2 ms, 1 ms, 0 ms]
  rate: $(1 / ${period})
  twice: $(2 * ${rate})
power:
  '@batch': [1 W, 2 W]
