# Mistakes that are refused, with the form that works, and YAML that is easily misread.

- name: a backslash before a real tab
  config: "a: \"x\\\ty\\/z \\\\/\"\nb: 'p\\/q'\nc: r\\/s\n"
  instances: [{a: "x\ty/z \\/", b: 'p\/q', c: 'r\/s'}]

- name: an escaped slash in a key, behind an anchor
  config: |
    "a\/b": &x "1 m\/s"
    c: *x
  instances: [{a/b: 1.0 meter / second, c: 1.0 meter / second}]

- name: a colon in an anchor
  config: |
    a: &x:y 5
  error: ['config.yml:1', anchor, colon]

- name: a colon in an alias
  config: |
    a: &x 5
    b: {c: *x:y}
  error: ['config.yml:2', colon]

- name: within one merge list the earlier wins
  config: |
    a: &a {x: 1}
    b: &b {x: 2, y: 2}
    c: &c {y: 3}
    d: {<<: [*a, *b], <<: *c}
  run: generate config.yml - -n d
  stdout: "x: 1\ny: 3"

- name: a list indented by an ideographic space
  config: "grid:\n\u3000- 3\n"
  error: ['config.yml:2', U+3000]

- name: a wide space in a block of text
  config: "note: |\n  \u3000a\n"
  instances: [{note: "\u3000a\n"}]

- name: an include that is a namelist
  config: |
    grid: {'@include': grid.in}
  files:
    grid.in: "&grid\n  nx = 10\n/\n"
  error: ['config.yml:1', grid.in, namelist]

- name: an include that starts with a TOML section
  config: |
    grid: {'@include': grid.toml}
  files:
    grid.toml: "[grid]\nnx = 10\n"
  error: [grid.toml, TOML]

- name: a config that is TOML
  files:
    config.toml: "nx = 10\n"
  run: validate config.toml
  error: [TOML]

- name: an include that is a note stays text
  config: |
    note: {'@include': note.txt}
  files:
    note.txt: "Measured on Monday,\nwith x = 3\n"
  instances: [{note: 'Measured on Monday, with x = 3'}]

- name: a reference with brackets and dots
  config: |
    layers: [{d: 3}]
    grid:
      n: ${layers[0].d}
  error: ['${../layers/0/d}']

- name: minus infinity as a word
  config: |
    a: -Infinity
    b: $(2 * ${a})
  error: ['config.yml:1', '-.inf']

- name: a comment that cuts an expression
  config: |
    a: $(len('x' #y'))
  error: [closed, quote]

- name: an override that is only a comment
  config: |
    colour: red
  run: "print-instances config.yml --set 'colour=#ff0000'"
  error: [quote]

- name: a filter of an included file is replaced
  config: |
    '@include': base.yml
    '@where': $(${n} > 1)
  files: {base.yml: "n: {'@batch': [1, 2, 3]}\n'@where': $(${n} < 3)\n"}
  run: count config.yml
  stdout: '2'
  warning: ['config.yml:2', 'base.yml:2']

- name: an assertion of an included file is repeated
  config: |
    '@include': base.yml
    '@assert': ['$(${n} < 100)', '$(${n} > 0)']
  files: {base.yml: "n: 5\n'@assert': $(${n} < 100)\n"}
  run: validate config.yml
  quiet: true

- name: a misspelt key beside an include
  config: |
    water: {'@include': water.json, densty: 2}
  files: {water.json: '{"density": 1}'}
  run: validate config.yml
  warning: ['config.yml:1', density]

- name: strict stops at a computed slip in the last instance
  config: |
    a: {'@batch': [0, 90]}
    b: $(Q('30 deg') + ${a})
  run: generate config.yml out.json --strict
  error: [90 deg]
  absent: [out.json]
