# Includes that are mappings, and DIP files that build on each other.

- name: an optional file that is there
  config: "'@include': [base.yml, {file: local.yml, optional: true}]"
  files: {base.yml: "n: 1\n", local.yml: "n: 2\n"}
  instances: [{n: 2}]
  quiet: true

- name: an optional file that holds only comments
  config: "'@include': [base.yml, {file: local.yml, optional: true}]"
  files: {base.yml: "n: 1\n", local.yml: "# n: 2\n"}
  instances: [{n: 1}]
  quiet: true

- name: an absent file leaves the layer beneath
  config: "s: {a: 1}\n---\ns: {'@include': {file: local.yml, optional: true}, b: 2}"
  instances: [{s: {a: 1, b: 2}}]
  quiet: true

- name: an optional file must be sound
  config: "'@include': {file: local.yml, optional: true}"
  files: {local.yml: "n: [1\n"}
  error: ['local.yml:1']

- name: a file that is not optional
  config: "'@include': {file: local.yml, optional: false}"
  error: ['config.yml:1', 'no such file']

- name: a resource and its own includes
  config: "'@include': {resource: model/defaults.yml}\nn: 2"
  files: {classes/model/defaults.yml: "'@include': more.yml\nn: 1\n", classes/model/more.yml: "k: 3\n"}
  run: print-instances config.yml --classpath classes
  instances: [{k: 3, n: 2}]
  quiet: true

- name: a resource that is not there
  config: "'@include': {resource: defaults.yml}"
  error: ['config.yml:1', '--classpath']

- name: a resource outside the root
  files: {case/c.yml: "'@include': {resource: d.yml}", classes/d.yml: "n: 1\n"}
  run: print-instances case/c.yml --classpath classes --root case
  error: ['outside']

- name: a misspelt option
  config: "t: {'@include': {file: t.csv, heder: 2}}"
  error: ['config.yml:1:31', 'did you mean header']

- name: options without a name
  config: "t: {'@include': {header: 2}}"
  error: ["'file' or 'resource'"]

- name: a header and columns
  config: "t: {'@include': {file: t.csv, header: 1, columns: [a]}}"
  error: ['not both']

- name: a header of 0
  config: "t: {'@include': {file: t.csv, header: 0}}"
  error: ['counted from 1', columns]

- name: a header on an empty line
  config: "t: {'@include': {file: t.csv, header: 2}}"
  files: {t.csv: "Title\n\nx\n1\n"}
  error: ['config.yml:1', 'line 2', 'no names']

- name: a header past the end
  config: "t: {'@include': {file: t.csv, header: 9}}"
  files: {t.csv: "x\n1\n"}
  error: ['line 9']

- name: a header makes any file a table
  config: "t: {'@include': {file: solver.log, header: 3, until: 6}}"
  files: {solver.log: "solver: v2\r\n1 2 3\r\n# t x\r\n# s mm\r\n0 1\r\n1 2\r\ndone in 3 s\r\n"}
  instances: [{t: [{t: 0 second, x: 1 millimeter}, {t: 1 second, x: 2 millimeter}]}]
  quiet: true

- name: a header of numbers
  config: "t: {'@include': {file: t.csv, header: 1}}"
  files: {t.csv: "2023,2024\n1,2\n"}
  instances: [{t: [{'2023': 1, '2024': 2}]}]
  quiet: true

- name: a header does not hide a block below it
  config: "t: {'@include': {file: t.csv, header: 1}}"
  files: {t.csv: "x,y,z\n1,2,3\n\nResult,Value\nPeak,3\nMean,2\n"}
  error: ['lines 1 to 2', 'lines 4 to 6', 'until: 2']

- name: the last line alone
  config: "t: {'@include': {file: t.csv, until: 3}}"
  files: {t.csv: "k,v\na,1\nb,2\nTotal,3\n"}
  instances: [{t: [{k: a, v: 1}, {k: b, v: 2}]}]
  quiet: true

- name: options of a table for another file
  config: "t: {'@include': {file: t.yml, until: 3}}"
  files: {t.yml: "a: 1\n"}
  error: ['config.yml:1', "'header' or 'columns'"]

- name: columns below a title and a comment
  config: "t: {'@include': {file: t.csv, columns: [name, 'x [mm]']}}"
  files: {t.csv: "Rods\n# measured\na,1\nb,2\n"}
  instances: [{t: [{name: a, x: 1 millimeter}, {name: b, x: 2 millimeter}]}]
  quiet: true

- name: too few columns
  config: "t: {'@include': {file: t.txt, columns: [a, b]}}"
  files: {t.txt: "1 2 3\n4 5 6\n"}
  error: ['t.txt:1', '3 cells', 'names 2']

- name: columns for a table that has a header
  config: "t: {'@include': {file: t.csv, columns: [a (m), b (s)]}}"
  files: {t.csv: "x,y\n1,2\n"}
  error: ['t.csv:1']

- name: a separator in place of the likeliest
  config: "t: {'@include': {file: t.csv, separator: ','}}"
  files: {t.csv: "a;b\nx;y\n"}
  instances: [{t: [{a;b: x;y}]}]
  quiet: true

- name: blanks in a CSV file
  config: "t: {'@include': {file: t.csv, separator: blanks}}"
  files: {t.csv: "name depth\nA 1\nB 2\n"}
  instances: [{t: [{name: A, depth: 1}, {name: B, depth: 2}]}]
  quiet: true

- name: a comma that could be thousands is a decimal mark
  config: "t: {'@include': {file: t.csv, decimal: ','}}"
  files: {t.csv: "x [mm]\n1,250\n2,500\n"}
  instances: [{t: [{x: 1.25 millimeter}, {x: 2.5 millimeter}]}]
  quiet: true

- name: decimal commas in quotes between commas
  config: "t: {'@include': {file: t.csv, decimal: ','}}"
  files: {t.csv: "a,b\n\"1,250\",2\n"}
  instances: [{t: [{a: 1.25, b: 2}]}]
  quiet: true

- name: a point is a decimal mark between semicolons
  config: "t: {'@include': {file: t.csv, decimal: .}}"
  files: {t.csv: "a;b\n1.250;2\n"}
  instances: [{t: [{a: 1.25, b: 2}]}]
  quiet: true

- name: the other mark
  config: "t: {'@include': {file: t.csv, decimal: ','}}"
  files: {t.csv: "a;b\n1.250;2\n"}
  error: ['t.csv:2:1', 'decimal mark']

- name: units replace those of a row of units
  config: "t: {'@include': {file: t.csv, units: {T: degC, n: ''}}}"
  files: {t.csv: "t,T,n\ns,deg. C,pcs\n0,20,007\n"}
  instances: [{t: [{t: 0 second, T: 20 degree_Celsius, n: 7}]}]
  quiet: true

- name: an unknown unit is reported in the include
  config: "t: {'@include': {file: t.csv, units: {x: milimeter}}}"
  files: {t.csv: "x\n1\n"}
  error: ['config.yml:1', millimeter]

- name: a column that is not there
  config: "t: {'@include': {file: t.csv, text: [ID]}}"
  files: {t.csv: "id,x\n1,2\n"}
  error: ['config.yml:1', "no column 'ID'", 'id, x']

- name: text is never a number, a quantity or an expression
  config: "t: {'@include': {file: t.csv, text: [a]}}"
  files: {t.csv: "a,n\n1.10,1\n2 cm,2\n$(1 / 0),3\nnull,4\n,5\n"}
  run: generate config.yml - -f json -n t
  prints: ['"1.10"', '"2 cm"', '"$(1 / 0)"', '"null"', ': null']
  quiet: true

- name: DIP files modify and use those before them
  config: "'@include': [defaults.dip, mine.dip, derived.dip]"
  files:
    defaults.dip: &defaults "$unit beat = 0.5 s\nspan float = 10 s\n  !condition (\"{?} > 0\")\ntick float s\n"
    mine.dip: "span = 1 min\ntick = 1 [beat]\n"
    derived.dip: "steps int = (\"{?span} / {?tick}\")\n"
  instances: [{span: 60.0 second, tick: 0.5 second, steps: 120}]
  quiet: true

- name: a rule of an earlier DIP file holds for a later value
  config: "'@include': [defaults.dip, mine.dip]"
  files: {defaults.dip: *defaults, mine.dip: "tick = 1\nspan = -1\n"}
  error: ['mine.dip:2', 'defaults.dip:3']

- name: a YAML file between DIP files keeps what they do not set again
  config: "'@include': [a.dip, b.yml, c.dip]"
  files: {a.dip: "x int = 1\ny int = 2\n", b.yml: "x: 5\n", c.dip: "y = 3\n"}
  instances: [{x: 5, y: 3}]
  quiet: true

- name: DIP files that are sound alone merge like any others
  config: "'@include': [a.dip, b.dip]"
  files: {a.dip: "x float = 1 cm\n", b.dip: "x float = 2 m\n"}
  instances: [{x: 2.0 meter}]
  quiet: true

- name: a DIP file does not see a later one
  config: "'@include': [b.dip, a.dip]"
  files: {a.dip: "x int = 1\n", b.dip: "x = 2\n"}
  error: ['b.dip:1', undefined]

- name: a hectare in DIP
  files: {a.dip: "field float = 2 har\n"}
  run: print-instances a.dip
  instances: [{field: 2.0 hectare}]
  quiet: true

- name: a first word in a column of text is no unit
  config: "t: {'@include': {file: t.csv, header: 1, text: [id]}}"
  files: {t.csv: "id\nblank\n5\n6\n"}
  instances: [{t: [{id: blank}, {id: '5'}, {id: '6'}]}]
  quiet: true
