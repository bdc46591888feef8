# !override and !reset in each kind of layer, and the lists that keep more than was meant.

- name: an override with nothing beneath is its value
  config: "a: !override 2 cm\nb: !override [1]\nc: !override '5'"
  instances: [{a: 2 centimeter, b: [1], c: '5'}]
  quiet: true

- name: a later document reaches a file that the base includes
  config: |
    body: {'@include': base.yml}
    ---
    body:
      doses: !override [{amount: 5}]
      clearance: !reset null
  files: &base {base.yml: "doses: [{amount: 1}, {amount: 2}]\nclearance: 5\n"}
  instances: [{body: {doses: [{amount: 5}]}}]
  quiet: true

- name: tags in a later file of one include
  config: "'@include': [base.yml, local.yml]"
  files:
    <<: *base
    local.yml: "doses: !override [{amount: 5}]\nclearance: !reset {ignored: '$(1 / 0)'}\n"
  instances: [{doses: [{amount: 5}]}]
  quiet: true

- name: a tag holds against every layer beneath
  config: "'@include': [base.yml, local.yml]"
  files:
    <<: *base
    middle.yml: "doses: [{time: 1}]\n"
    local.yml: "'@include': middle.yml\ndoses: !override [{amount: 5}]\nclearance: !reset\n"
  instances: [{doses: [{amount: 5}]}]
  quiet: true

- name: a layer above a tag merges with what the tag left
  config: |
    '@include': base.yml
    a: !override {y: 2}
    b: !reset
    ---
    a: {z: 3}
    b: {z: 3}
  files: {base.yml: "a: {x: 1}\nb: {x: 1}\n"}
  instances: [{a: {y: 2, z: 3}, b: {z: 3}}]
  quiet: true

- name: one item is replaced
  config: "l: [{a: 1, b: 2}, {a: 3}]\n---\nl: [!override {c: 9}, {}]"
  instances: [{l: [{c: 9}, {a: 3}]}]
  quiet: true

- name: a whole document is replaced
  config: "a: 1\n--- !override\nb: 2\n---\nc: 3"
  instances: [{b: 2}, {a: 1, c: 3}]
  quiet: true

- name: an override of an include
  config: "m: {x: 1}\n---\nm: !override {'@include': base.yml, clearance: 6}"
  files: *base
  instances: [{m: {doses: [{amount: 1}, {amount: 2}], clearance: 6}}]
  quiet: true

- name: an override says that dropping is meant
  config: "f: {a: 1, b: 2}\ns: ${f}\n---\ns: !override {a: 7}"
  instances: [{f: {a: 1, b: 2}, s: {a: 7}}]
  quiet: true

- name: a batch leaves its zip
  config: |
    a: {'@batch': [1, 2], '@zip': z}
    b: {'@batch': [3, 4], '@zip': z}
    ---
    a: !override {'@batch': [5]}
    b: {'@batch': [3, 4], '@zip': !reset }
  instances: [{a: 5, b: 3}, {a: 5, b: 4}]
  quiet: true

- name: a filter is removed
  config: "a: {'@batch': [1, 2]}\n'@where': $(${a} > 1)\n---\n'@where': !reset"
  instances: [{a: 1}, {a: 2}]
  quiet: true

- name: a reset beside a merge key
  config: "d: &d {a: 1, b: 2}\ns:\n  <<: *d\n  b: !reset\n"
  instances: [{d: {a: 1, b: 2}, s: {a: 1}}]
  quiet: true

- name: a reset from the command line
  config: "s: {a: 1, b: 2}"
  run: "print-instances config.yml --set s/b=!reset"
  instances: [{s: {a: 1}}]
  quiet: true

- name: a reset of a key that is not there
  config: "clearance: 5\n---\nclearence: !reset"
  instances: [{clearance: 5}]
  warning: ['config.yml:3', 'removes nothing', 'did you mean clearance']

- name: a reset of an item
  config: "l: [{a: 1}, {a: 2}]\n---\nl:\n  - {}\n  - !reset\n"
  error: ['config.yml:5', '!override']

- name: a tag before the key
  config: "a: 1\n---\n!reset a: 1"
  error: ['config.yml:3', 'after the colon']

- name: a misspelt tag
  config: "a: !overide 1"
  error: ['did you mean !override']

- name: a shorter list beside an include
  config: "'@include': base.yml\ndoses: [{amount: 5}]"
  files: *base
  instances: [{doses: [{amount: 5}, {amount: 2}], clearance: 5}]
  warning: ['config.yml:2', 'base.yml:1', '!override']

- name: a shorter table over a longer one
  config: "t: {'@include': [a.csv, b.csv]}"
  files: {a.csv: "x\n1\n2\n", b.csv: "x\n9\n"}
  warning: ['b.csv:1', 'a.csv:1', '!override']

- name: a padded list is quiet
  config: "l: [{a: 1}, {a: 2}, {a: 3}]\n---\nl: [{a: 9}, {}]"
  instances: [{l: [{a: 9}, {a: 2}, {a: 3}]}]
  quiet: true

- name: a patch deep in an item is quiet
  config: "l: [{m: {a: 1, b: 2}}, {m: {a: 3}}]\n---\nl: [{m: {a: 9}}]"
  instances: [{l: [{m: {a: 9, b: 2}}, {m: {a: 3}}]}]
  quiet: true

- name: a reset between braces
  config: |
    s: {a: 1, b: 2, c: 3}
    ---
    s: {a: !reset, b: !reset}
    note: "x: !reset, y: !reset}"
  instances: [{s: {c: 3}, note: 'x: !reset, y: !reset}'}]
  quiet: true
