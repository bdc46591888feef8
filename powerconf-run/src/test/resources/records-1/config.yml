k: {'@batch': [0, 3]}
powerconf-run:
  tool:
    command:
      - exit $(${/k})
