beam:
  origin: [0, 3 cm, {'@batch': [4 cm, 5 cm]}]
  rays: $(twice(2))
