# Tables with more than one reading. No line is lost without a message.

- name: a summary below more rows
  config: "t: {'@include': t.csv}"
  files: {t.csv: "t [s],F [N],x [mm]\n1,3,1\n2,6,2\n3,9,3\n\nResult,Value\nPeak,9\nMean,6\nLeast,3\n"}
  error: ['lines 1 to 4', 'lines 6 to 9', 'header: 1, until: 4', 'header: 6']

- name: a summary of the same width
  config: "t: {'@include': t.csv}"
  files: {t.csv: "t,F\n1,3\n2,6\n\nResult,Value\nPeak,6\n"}
  error: ['lines 1 to 3', 'lines 5 to 6', 'until: 3', 'header: 5']

- name: a summary with a title
  config: "t: {'@include': t.csv}"
  files: {t.csv: "t,F,x\n1,3,1\n2,6,2\n3,9,3\n4,9,3\n\nSummary\nResult,Value\nPeak,6\n"}
  error: ['lines 1 to 5', 'lines 7 to 9', 'header: 8']

- name: a summary without a header
  config: "t: {'@include': t.csv}"
  files: {t.csv: "t,F,x\n1,3,1\n2,6,2\n\nPeak,6\nMean,4\nLeast,3\n"}
  error: ['lines 1 to 3', 'lines 5 to 7', 'until: 3']

- name: a summary below two columns of names and numbers
  config: "t: {'@include': t.csv}"
  files: {t.csv: "sample,mass\noak,1\nash,2\nelm,3\n\nResult,Value,Unit\nmean,2,g\nsd,1,g\nmost,3,g\n"}
  error: ['lines 1 to 4', 'lines 6 to 9']

- name: more runs under a wider header
  config: "t: {'@include': t.csv}"
  files: {t.csv: "name,depth\na,1\n\nname,depth,load\nb,2,3\nc,4,5\n"}
  instances: [{t: [{name: b, depth: 2, load: 3}, {name: c, depth: 4, load: 5}]}]
  warning: ['lines 1 to 2', 'lines 4 to 6', 'header', 'until']

- name: a repeated header
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x,y\n1,2\nx,y\n3,4\n"}
  error: ['lines 1 to 2', 'lines 3 to 4']

- name: a last line that is no row
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x,y\n1,2\n3,4\nEnd of data\n"}
  error: ['t.csv:4', 'until: 3']

- name: settings above two columns with units
  config: "t: {'@include': t.csv}"
  files: {t.csv: "Operator,Bob\nGain,10\nOffset,0.5\nt [s],x [m]\n0,1\n"}
  instances: [{t: [{t: 0 second, x: 1 meter}]}]
  quiet: true

- name: settings above a row of units
  config: "t: {'@include': t.csv}"
  files: {t.csv: "Operator,Bob\nGain,10\nt,x\ns,m\n0,1\n"}
  instances: [{t: [{t: 0 second, x: 1 meter}]}]
  quiet: true

- name: settings above named rows
  config: "t: {'@include': t.csv}"
  files: {t.csv: "Operator,Bob\nGain,10\nOffset,0.5\nname,a,b\nx,1,2\ny,3,4\nz,5,6\n"}
  instances: [{t: [{name: x, a: 1, b: 2}, {name: y, a: 3, b: 4}, {name: z, a: 5, b: 6}]}]
  quiet: true

- name: settings with units of their own
  config: "t: {'@include': t.csv}"
  files: {t.csv: "Length,2500,Points\nInterval,4e-9,s\n\nt,v\n0,1\n1,2\n2,3\n"}
  instances: [{t: [{t: 0, v: 1}, {t: 1, v: 2}, {t: 2, v: 3}]}]
  quiet: true

- name: a full title above bare names and numbers
  config: "t: {'@include': t.csv}"
  files: {t.csv: "Tensile test,Batch A\ndepth,load\n1,2\n"}
  instances: [{t: [{depth: 1, load: 2}]}]
  quiet: true

- name: a header with a number, or a title
  config: "t: {'@include': t.csv}"
  files: {t.csv: "run,material,2024\nfirst,steel,pending\nsecond,copper,5\nthird,iron,6\n"}
  warning: ['t.csv:1', 'header: 1', 'header: 2']

- name: one column whose cells hold spaces
  config: "t: {'@include': t.csv}"
  files: {t.csv: "material\ncopper\ncarbon steel\nAl 6061\nTi 64\n"}
  instances: [{t: [{material: copper}, {material: carbon steel}, {material: Al 6061}, {material: Ti 64}]}]
  quiet: true

- name: one column, or two between single spaces
  config: "t: {'@include': t.tsv}"
  files: {t.tsv: "alloy name\nAl 6061\nTi 64\n"}
  instances: [{t: [{alloy name: Al 6061}, {alloy name: Ti 64}]}]
  warning: ['separator: blanks']

- name: rules around the header, the units and the rows
  config: "t: {'@include': t.dat}"
  files: {t.dat: "=========\nx     n\n----- -\nmm    -\n_________\n1     2\n3     4\n=========\n"}
  instances: [{t: [{x: 1 millimeter, n: 2}, {x: 3 millimeter, n: 4}]}]
  quiet: true

- name: a rule between commas
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x,n\n---,---\n1,2\n"}
  instances: [{t: [{x: 1, n: 2}]}]
  quiet: true

- name: dashes among the rows are missing values
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x,n\n1,2\n--,--\n3,4\n"}
  error: ['t.csv:3:1', 'empty']

- name: codes that look like numbers
  config: "t: {'@include': t.csv}"
  files: {t.csv: "id,n\n007,1\n1E3,2\n1E4,3\nA12,4\n"}
  run: generate config.yml - -f json -n t
  prints: ['"007"', '"1E3"', '"1E4"']
  quiet: true

- name: codes that look like quantities
  config: "t: {'@include': t.csv}"
  files: {t.csv: "well,n\n1A,1\n2K,2\n3N,3\n1E,4\n1ubq,5\n"}
  quiet: true

- name: quantities without their space are no codes
  config: "t: {'@include': t.csv}"
  files: {t.csv: "size,n\n10um,1\n20um,2\n"}
  warning: ['t.csv:2', '10 um']

- name: leading zeros
  config: "t: {'@include': t.csv}"
  files: {t.csv: "id,x\n10,1\n007,2\n010,3\n"}
  instances: [{t: [{id: 10, x: 1}, {id: 7, x: 2}, {id: 10, x: 3}]}]
  warning: ['t.csv:3:1', 'text: [id]']

- name: leading zeros among words
  config: "t: {'@include': t.csv}"
  files: {t.csv: "id,x\nblank,1\ncontrol,2\n007,3\n"}
  warning: ['t.csv:4:1', 'text: [id]']

- name: leading zeros under a unit
  config: "t: {'@include': t.csv}"
  files: {t.csv: "t [h],x\n01,1\n"}
  instances: [{t: [{t: 1 hour, x: 1}]}]
  quiet: true

- name: coulombs under any name
  config: "t: {'@include': t.csv}"
  files: {t.csv: "Time,Ceiling\ns,C\n0,20.5\n"}
  warning: ['t.csv:2:3', degC, coulomb]

- name: farads in the cells
  config: "t: {'@include': t.csv}"
  files: {t.csv: "Ceiling,n\n68 F,1\n"}
  warning: ['t.csv:2:1', degF, farad]

- name: coulombs that are spelt out
  config: "t: {'@include': t.csv}"
  files: {t.csv: "q [coulomb]\n1\n"}
  quiet: true

- name: rows with and without quotes
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a,b\n\"x,1\",1\ny,2\n# \"\n\"z\n\",3\n5\" pipe,4\n"}
  instances: [{t: [{a: 'x,1', b: 1}, {a: y, b: 2}, {a: "z\n", b: 3}, {a: '5" pipe', b: 4}]}]
  quiet: true

- name: a workbook under the name of a table
  config: "t: {'@include': t.csv}"
  files: {t.csv: {base64: UEsDBBQAAAB4bC93b3JrYm9vay54bWw=}}
  error: ['workbook', 'as CSV']

- name: an older workbook
  config: "t: {'@include': t.csv}"
  files: {t.csv: {base64: 0M8R4KGxGuEAAA==}}
  error: ['.xls', 'as CSV']

- name: a header with a number above words
  config: "t: {'@include': t.csv}"
  files: {t.csv: "run,2024\nfirst,pending\nsecond,done\n"}
  instances: [{t: [{run: first, '2024': pending}, {run: second, '2024': done}]}]
  quiet: true
