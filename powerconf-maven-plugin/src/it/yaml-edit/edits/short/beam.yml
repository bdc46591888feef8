beam:
  origin: [0, 3 cm]
  rays: $(twice(2) / 8)
