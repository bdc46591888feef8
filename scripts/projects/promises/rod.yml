rod:
  length: {'@batch': [0.3 cm, 7 cell]}
  heat: 37 degC
  cells: $(int(${length} / Q('10 um')))
  end: {'@batch': [{type: fixed, d: 1 mm}, {type: free}]}
  probes: {front: "[1, 2.5] mm"}
  duration: 90 min
  power: 3 mW
  finish: very rough
  notes: {by: NO, share: 5 %}
powerconf-report:
  columns:
    - {title: Length, value: "$(${/rod/length})"}
    - {title: Heat, unit: K, value: "$(${/rod/heat})"}
    - {title: Third, value: "$(${/rod/cells} / 9)"}
    - {title: End, value: "$(${/rod/end})"}
