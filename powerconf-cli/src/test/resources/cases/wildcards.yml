# '*' in paths.

- name: each value of a mapping
  config: "m: {a: {d: 1}, b: {d: 2}}\nt: ${m/*/d}"
  run: "generate config.yml - -n t"
  stdout: "- 1\n- 2"
  quiet: true

- name: two stars give lists in a list
  config: "m: [[{d: 1}], [{d: 2}, {d: 3}]]\nt: $(str(${m/*/*/d}))"
  run: "generate config.yml - -n t"
  stdout: "'[[1], [2, 3]]'"
  quiet: true

- name: a key called * wins
  config: "m: {'*': 1, b: 2}\nt: ${m/*}"
  run: "generate config.yml - -n t"
  stdout: "1"
  quiet: true

- name: an item may use the whole column
  config: "t:\n- {d: 1, f: '$(${d} / sum(${../*/d}))'}\n- {d: 3}"
  instances: [{t: [{d: 1, f: 0.25}, {d: 3}]}]
  quiet: true

- name: swept and computed items
  config: "a: [{d: {'@batch': [1, 2]}}, \"$({'d': 10})\"]\nt: $(sum(${a/*/d}))"
  instances: [{a: [{d: 1}, {d: 10}], t: 11}, {a: [{d: 2}, {d: 10}], t: 12}]
  quiet: true

- name: a column as a batch
  config: "a: [{d: 1}, {d: 2}]\nt: {'@batch': '${a/*/d}'}"
  run: "count config.yml"
  stdout: "2"
  quiet: true

- name: an empty list
  config: "a: []\nt: $(sum(${a/*/d}))"
  instances: [{a: [], t: 0}]
  quiet: true

- name: an item without the key
  config: "a: [{depth: 1}, {dept: 2}]\nt: ${a/*/depth}"
  error: ["config.yml:2", "where * is 1"]

- name: a single value
  config: "a: 1\nt: ${a/*}"
  error: ["config.yml:2", "no value"]

- name: a cycle
  config: "a: 1\nt: $(sum(${*}))"
  error: ["circular"]
