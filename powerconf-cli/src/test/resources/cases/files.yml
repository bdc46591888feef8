# Edges of scalars, references, includes and documents. The format is described in ../README.md.

- name: scalars that YAML 1.1 would misread
  config: |
    octal: 017
    time: 2:30:00
    date: 2024-01-31
    version: "1.10"
    mixed: tRue
    letter: y
    hex: 0x1F
    tagged: !!float 3
    forced: !!str 3
  instances:
  - {octal: 17, time: '2:30:00', date: '2024-01-31', version: '1.10', mixed: tRue, letter: y, hex: 31, tagged: 3.0, forced: '3'}

- name: labels and near misses stay text
  config: |
    a: [2D, 10um, 3 fin, 1 064 nm, 1 ft 3 in, 6 m / 2 s, nan cm, 3 kms]
    b: 1,5 cm
  instances:
  - {a: [2D, 10um, 3 fin, 1 064 nm, 1 ft 3 in, 6 m / 2 s, nan cm, 3 kms], b: '1,5 cm'}

- name: an array stays one through a reference
  config: |
    a: "[1, 2] cm"
    b: ${a}
    c: $(${b}*2)
    d: ${b/1}
  instances:
  - a: [1 centimeter, 2 centimeter]
    b: [1 centimeter, 2 centimeter]
    c: [2 centimeter, 4 centimeter]
    d: 2 centimeter

- name: a misspelt unit after a list is not repeated
  config: |
    a: "[1, 2] milimeter"
    b: $(2*${a})
  error: [millimeter]

- name: references without braces
  config: |
    grid: {max: 6, n: 3}
    a: $($/grid/max/$/grid/n)
    b: $(ctx['grid/n'] + $grid/n)
    list: [1, '${0}', '${../b}']
  instances:
  - {grid: {max: 6, n: 3}, a: 2.0, b: 6, list: [1, 1, 6]}

- name: white space around an expression keeps its type
  config: |
    a: " $([1, 2]) "
    b: |
      $(1 +
        2)
    c: $(1)$(2)
    d: $(1, 2)
  instances:
  - {a: [1, 2], b: 3, c: '12', d: [1, 2]}

- name: one stray byte leaves the UTF-8 around it
  files:
    config.yml: {base64: YTogMTAgwrVtCiMgY2Fm6QpiOiAyMCCwQwo=}
  warning: [Windows-1252]
  instances:
  - {a: 10 micrometer, b: 20 degree_Celsius}

- name: UTF-16 without a mark is refused by name
  files:
    config.yml: {base64: YQA6ACAAMQAKAA==}
  error: [UTF-16]

- name: a prefix does not hide a misleading name
  config: |
    torque: 5 mNm
  warning: [yarn, N*m]

- name: a degree in two words is an angle
  config: |
    a: 20 degrees Celsius
    b: 300 deg K
  warning: [write degC, write K]

- name: a product after a division asks for brackets
  config: |
    c: 4 J/kg K
  warning: [brackets]
  instances:
  - c: 4.0 joule * kelvin / kilogram

- name: own units take prefixes and plurals, and use each other in any order
  config: |
    '@units': {block: 10 cell, cell: 20 um, coin: new}
    a: $(Q('2 blocks').to('mm'))
    b: $(Q('1 kcoin').to('coin'))
  instances:
  - {a: 0.4 millimeter, b: 1000.0 coin}

- name: own units cannot redefine a prefixed name
  config: |
    '@units': {km: 1 m}
    a: 1
  error: [known already]

- name: an include is relative to the file that holds it
  config: |
    n: 2
    m: {'@include': sub folder/a.yml, deep: {y: 5}}
  files:
    sub folder/a.yml: "{'@include': [b.yml, ../c.json], z: '$(${/n}*2)'}"
    sub folder/b.yml: "{deep: {x: 1, y: 2}, list: [1, 2]}"
    c.json: '{"list": [3]}'
  instances:
  - {n: 2, m: {deep: {x: 1, y: 5}, list: [3], z: 4}}

- name: later documents merge over the base alone
  config: |
    layers: [{d: 1, n: 2}, {d: 3}]
    a: {'@batch': [1, 2]}
    ---
    layers: [{d: 9}]
    a: 7
    ---
    a: {'@batch': [8]}
  instances:
  - {layers: [{d: 9, n: 2}, {d: 3}], a: 7}
  - {layers: [{d: 1, n: 2}, {d: 3}], a: 8}

- name: a later include at the root is merged over the base
  config: |
    a: 1
    b: {x: 1}
    ---
    '@include': more.yml
  files:
    more.yml: 'b: {y: 2}'
  instances:
  - {a: 1, b: {x: 1, y: 2}}

- name: earlier merged mappings win, and own keys over all
  config: |
    a: &a {x: 1, y: 1}
    b: &b {y: 2, z: 2}
    c: {<<: [*a, *b], x: 0}
  instances:
  - {a: {x: 1, y: 1}, b: {y: 2, z: 2}, c: {x: 0, y: 1, z: 2}}

- name: keys that differ only in quotes are duplicates
  config: |
    1: a
    '1': b
  error: [duplicate]

- name: a file of comments is empty
  config: "# nothing\n"
  error: [empty]

- name: an id ignores empty containers and the order of keys
  config: |
    a: {x: 1, y: 10 um}
    b: {y: 10 micrometer, none: {list: []}, x: 1}
    same: $(get_id(${a}) == get_id(${b}))
  run: print-instances config.yml --set +/c=1
  instances:
  - {a: {x: 1, y: 10 micrometer}, b: {y: 10 micrometer, none: {list: []}, x: 1}, same: true, c: 1}

- name: a space before an exponent makes it a unit
  config: |
    a: 1.5 e-3
  warning: [elementary charge]
