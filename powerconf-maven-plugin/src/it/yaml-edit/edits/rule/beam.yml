# Too far in the second instance.
beam:
  origin: [0, 0, {'@batch': [4 cm, 200 cm]}]
  rays: $(twice(2))
