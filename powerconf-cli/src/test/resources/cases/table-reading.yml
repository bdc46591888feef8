# Tables as programs and people save them. Each is read to the same rows as a clean one, or refused with its cause.

- name: clean
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x [mm],n\n0.5,1\n1250.5,2\n"}
  instances: [{t: &rows [{x: 0.5 millimeter, n: 1}, {x: 1250.5 millimeter, n: 2}]}]
  quiet: true

- name: Excel's sep= line
  config: "t: {'@include': t.csv}"
  files: {t.csv: "sep=;\r\nx [mm];n\r\n0,5;1\r\n1250,5;2\r\n"}
  instances: [{t: *rows}]
  quiet: true

- name: Excel's empty rows and columns
  config: "t: {'@include': t.csv}"
  files: {t.csv: "\uFEFFRun 4,,,\r\n,,,\r\n,x [mm],n,\r\n,0.5,1,\r\n,,,\r\n,1250.5,2,\r\n,,,\r\n"}
  instances: [{t: *rows}]
  quiet: true

- name: LibreOffice with every cell in quotes
  config: "t: {'@include': t.csv}"
  files: {t.csv: "\"x [mm]\";\"n\"\n\"0,5\";\"1\"\n\"1250,5\";\"2\"\n"}
  instances: [{t: *rows}]
  quiet: true

- name: R's write.csv
  config: "t: {'@include': t.csv}"
  files: {t.csv: "\"\",\"x [mm]\",\"n\"\n\"1\",0.5,1\n\"2\",1250.5,2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: R's write.csv2
  config: "t: {'@include': t.csv}"
  files: {t.csv: "\"\";\"x [mm]\";\"n\"\n\"1\";0,5;1\n\"2\";1250,5;2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: R's write.table
  config: "t: {'@include': t.txt}"
  files: {t.txt: "\"x [mm]\" \"n\"\n\"1\" 0.5 1\n\"2\" 1250.5 2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: pandas with its index
  config: "t: {'@include': t.csv}"
  files: {t.csv: ",x [mm],n\n0,0.5,1\n1,1250.5,2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: numpy.savetxt
  config: "t: {'@include': t.txt}"
  files: {t.txt: "# x [mm] n\n5.000000000000000000e-01 1\n1.250500000000000000e+03 2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: numpy.savetxt with commas in its header alone
  config: "t: {'@include': t.dat}"
  files: {t.dat: "# x [mm], n\n0.5 1\n1250.5 2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: numpy.savetxt with commas
  config: "t: {'@include': t.csv}"
  files: {t.csv: "# by A, B\n# x [mm],n\n0.5,1\n1250.5,2\n# end\n"}
  instances: [{t: *rows}]
  quiet: true

- name: a title in a comment with as many words
  config: "t: {'@include': t.dat}"
  files: {t.dat: "# heated rod\n# x n\n# mm -\n0.5 1\n1250.5 2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: a title with as many words
  config: "t: {'@include': t.dat}"
  files: {t.dat: "Heated rod\nx n\nmm -\n0.5 1\n1250.5 2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: a title with a comma
  config: "t: {'@include': t.csv}"
  files: {t.csv: "Rod, heated\nx [mm],n\n0.5,1\n1250.5,2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: a comment with a comma
  config: "t: {'@include': t.csv}"
  files: {t.csv: "# rod, heated\nx [mm],n\n0.5,1\n1250.5,2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: a title with stray quotes
  config: "t: {'@include': t.csv}"
  files: {t.csv: "\"Best\" rod\nx [mm],n\n0.5,1\n1250.5,2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: an instrument's settings
  config: "t: {'@include': t.csv}"
  files: {t.csv: "Model,XY 200\nGain,5\nDate,2024-01-05\n\nx (mm),n\n0.5,1\n1250.5,2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: settings that look like YAML
  config: "t: {'@include': t.txt}"
  files: {t.txt: "Model: XY\nGain: 5\nx [mm]\tn\n0.5\t1\n1250.5\t2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: units in brackets below the names
  config: "t: {'@include': t.dat}"
  files: {t.dat: "x   n\n[mm] [-]\n5.0D-01 1 # first\n\n1250.5 2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: units in a comment below the names
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x,n\n# mm,-\n0.5,1\n1250.5,2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: rows that are commented out
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x [mm],n\n0.5,1\n#7,7\n  # 8,8\n1250.5,2"}
  instances: [{t: *rows}]
  quiet: true

- name: tabs that align
  config: "t: {'@include': t.tsv}"
  files: {t.tsv: "x [mm]\t\tn\n0.5\t\t1\n1250.5\t2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: spaces and decimal commas
  config: "t: {'@include': t.dat}"
  files: {t.dat: "x[mm] n\n0,5 1\n1250,5 2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: spaces in a file called csv
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x [mm]  n\n0.5  1\n1250.5  2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: a comma and a tab
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x [mm],\tn\n0.5,\t1\n1250.5,\t2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: names that are units too
  config: "t: {'@include': t.dat}"
  files: {t.dat: "# heated rod\n# t T\n0 300\n"}
  instances: [{t: [{t: 0, T: 300}]}]
  quiet: true

- name: a row of units
  config: "t: {'@include': t.csv}"
  files: {t.csv: "t,T\ns,K\n0,300\n"}
  instances: [{t: [{t: 0 second, T: 300 kelvin}]}]
  quiet: true

- name: a first row with missing values
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a,b,c\n1,,\n2,3,4\n"}
  instances: [{t: [{a: 1, b: null, c: null}, {a: 2, b: 3, c: 4}]}]
  quiet: true

- name: numbers as names
  config: "t: {'@include': t.csv}"
  files: {t.csv: "w [nm],300\n500,0.1\n"}
  instances: [{t: [{w: 500 nanometer, '300': 0.1}]}]
  quiet: true

- name: brackets that are no units
  config: "t: {'@include': t.csv}"
  files: {t.csv: "u(t),x[0],d (min),d (max),n [-]\n1,2,3,4,5\n"}
  instances: [{t: [{u(t): 1, 'x[0]': 2, d (min): 3, d (max): 4, n: 5}]}]
  quiet: true

- name: semicolons inside cells
  config: "t: {'@include': t.csv}"
  files: {t.csv: "name,tags\na,x;y\nb,z;w\n"}
  instances: [{t: [{name: a, tags: x;y}, {name: b, tags: z;w}]}]
  quiet: true

- name: one column of quantities
  config: "t: {'@include': t.csv}"
  files: {t.csv: "wave length\n500 nm\n600 nm\n"}
  instances: [{t: [{wave length: 500 nanometer}, {wave length: 600 nanometer}]}]
  quiet: true

- name: one column with a gap
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x\n1\n\"\"\n2\n"}
  instances: [{t: [{x: 1}, {x: null}, {x: 2}]}]
  quiet: true

- name: a header alone
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x,y\n"}
  instances: [{t: []}]
  quiet: true

- name: quotes and line breaks
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a,b\n\"say \"\"hi\"\"\n# now\",1\n"}
  instances: [{t: [{a: "say \"hi\"\n# now", b: 1}]}]
  quiet: true

- name: words that YAML takes for booleans
  config: "t: {'@include': t.csv}"
  files: {t.csv: "gas,lit\nNO,yes\nCO2,FALSE\n"}
  instances: [{t: [{gas: 'NO', lit: true}, {gas: CO2, lit: false}]}]
  quiet: true

- name: marked text
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a,b\n'=1+1,1\n'007','auto'\n"}
  instances: [{t: [{a: '=1+1', b: 1}, {a: '007', b: auto}]}]
  quiet: true

- name: numbers that are not finite
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x\n1\n-Inf\n"}
  instances: [{t: [{x: 1}, {x: -.inf}]}]
  quiet: true

- name: expressions and units in cells
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a [mm],n\n1 cm,1\n$(2 * ${n}),2\n$(${../0/a} / 2),3\n"}
  instances: [{t: [{a: 1 centimeter, n: 1}, {a: 4 millimeter, n: 2}, {a: 0.5 centimeter, n: 3}]}]
  quiet: true

- name: the file's own units
  config: "'@units': {cell: 20 um}\nt: {'@include': t.csv}\ns: $((${t/0/a} + ${t/0/b}).to('um').m)"
  files: {t.csv: "a [cell],b (cell)\n1,2\n"}
  run: "generate config.yml - -n s"
  stdout: "60.0"
  quiet: true

- name: a comma that another cell decides
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a;b\n1,250;0,5\n"}
  instances: [{t: [{a: 1.25, b: 0.5}]}]
  quiet: true

- name: an override of each row
  files: {t.csv: "a,b\n1,2\n3,4\n"}
  run: "print-instances t.csv --set b=9"
  instances: [{a: 1, b: 9}, {a: 3, b: 9}]
  quiet: true

- name: a point that could be either
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a;b\n1.250;2\n"}
  instances: [{t: [{a: 1.25, b: 2}]}]
  warning: ["t.csv:2", "thousands"]

- name: a row of totals
  config: "t: {'@include': t.csv}"
  files: {t.csv: "k,v\na,1\nb,2\nTotal,3\n"}
  instances: [{t: [{k: a, v: 1}, {k: b, v: 2}, {k: Total, v: 3}]}]
  warning: ["t.csv:4", "sums"]

- name: a name that starts like a comment
  config: "t: {'@include': t.csv}"
  files: {t.csv: "k,v\na,1\n#b,2\n"}
  instances: [{t: [{k: a, v: 1}]}]
  warning: ["t.csv:3", "comment"]

- name: coulombs for a temperature
  config: "t: {'@include': t.csv}"
  files: {t.csv: "T [C]\n20\n"}
  instances: [{t: [{T: 20 coulomb}]}]
  warning: ["t.csv:1", "degC"]

- name: YAML in a file called csv
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a: 1\n"}
  instances: [{t: {a: 1}}]
  warning: ["read as YAML"]

- name: numbers without a header stay text
  config: "t: {'@include': t.dat}"
  files: {t.dat: "1 2\n3 4\n"}
  instances: [{t: '1 2 3 4'}]
  warning: ["one text", "no header"]

- name: a short row leaves a text
  config: "t: {'@include': t.dat}"
  files: {t.dat: "x y\n1 2\n3\n4 5\n"}
  instances: [{t: 'x y 1 2 3 4 5'}]
  warning: ["t.dat:3", "one text"]

- name: prose that ends in a number
  config: "t: {'@include': t.txt}"
  files: {t.txt: "Notes on the rod\nsee page\nnumber 2\n"}
  instances: [{t: Notes on the rod see page number 2}]
  quiet: true

- name: no header
  config: "t: {'@include': t.csv}"
  files: {t.csv: "1,2\n3,4\n"}
  error: ["t.csv:1", "no header"]

- name: no header above names
  config: "t: {'@include': t.csv}"
  files: {t.csv: "lens,2\nretina,4\n"}
  error: ["t.csv:1", "no header"]

- name: a title and no header
  config: "t: {'@include': t.csv}"
  files: {t.csv: "Rod\n1,2\n3,4\n"}
  error: ["t.csv:2", "header"]

- name: two columns with one name
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a [m],a [s]\n1,2\n"}
  error: ["t.csv:1:7", "duplicate"]

- name: a column without a name
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a,,c\n1,2,3\n"}
  error: ["column 2", "no name"]

- name: a long row
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a,b\n1,2\n3,4,5\n"}
  error: ["t.csv:3", "3 cells"]

- name: a short first row
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a,b,c\n1,2\n3,4,5\n6,7,8\n"}
  error: ["t.csv:2", "2 cells"]

- name: decimal commas in one column
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x [mm]\n1,5\n2,5\n"}
  error: ["t.csv:2", "sep=;"]

- name: a comma in quotes between commas
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a,b\n\"1,250\",2\n"}
  error: ["t.csv:2:1", "comma"]

- name: a point among decimal commas
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a;b\n0,5;1.250\n"}
  error: ["t.csv:2:5", "thousands"]

- name: a doubtful comma among decimal points
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a\tb\n0.5\t1,250\n"}
  error: ["t.csv:2:5", "thousands"]

- name: grouped digits
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a;b\n1.234,5;1\n"}
  error: ["t.csv:2:1", "thousands"]

- name: a unit that does not fit its column
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a [mm]\n1\n2 s\n"}
  error: ["t.csv:3:1", "/t/1/a", "does not fit"]

- name: an expression that does not fit its column
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a [mm]\n$(Q('2 s'))\n"}
  error: ["t.csv:2", "does not fit"]

- name: radians per second for hertz
  config: "t: {'@include': t.csv}"
  files: {t.csv: "f [Hz]\n2 rad/s\n"}
  error: ["t.csv:2", "does not fit"]

- name: R's NA
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a,b\n1,NA\n2,3\n"}
  error: ["t.csv:2:3", "empty"]

- name: a first row of n/a
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a,b\nn/a,n/a\n2,3\n"}
  error: ["t.csv:2:1", "t.csv:2:5"]

- name: a note that outnumbers the results
  config: "t: {'@include': t.csv}"
  files: {t.csv: "k,v\na,1.5\nb,failed\nc,failed\n"}
  error: ["t.csv:3:3", "t.csv:4:3"]

- name: a misspelt unit in a row of units
  config: "t: {'@include': t.csv}"
  files: {t.csv: "t,x\ns,milimeter\n0,1\n"}
  error: ["t.csv:2:3", "millimeter"]

- name: a second table below
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x,y\n1,2\n\na,b\n3,4\n"}
  error: ["t.csv:4"]

- name: a quote that is not closed
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a,b\n1,\"x\n2,y\n"}
  error: ["t.csv:2", "quote"]

- name: bars between cells
  config: "t: {'@include': t.csv}"
  files: {t.csv: "a|b\n1|2\n"}
  error: ["t.csv:1", "|"]

- name: a column named like a directive
  config: "t: {'@include': t.csv}"
  files: {t.csv: "@include,b\nx,1\n"}
  error: ["t.csv:1", "directive"]

- name: an empty file
  config: "t: {'@include': t.csv}"
  files: {t.csv: "\n"}
  error: ["empty"]

- name: names of groups above the header
  config: "t: {'@include': t.csv}"
  files: {t.csv: "Place,Count\nx [mm],n\n0.5,1\n1250.5,2\n"}
  instances: [{t: *rows}]
  quiet: true

- name: a title above one column
  config: "t: {'@include': t.csv}"
  files: {t.csv: "Depths\nx [mm]\n1\n"}
  instances: [{t: [{x: 1 millimeter}]}]
  quiet: true

- name: aligned names that hold spaces
  config: "t: {'@include': t.dat}"
  files: {t.dat: "time (s)   wave length (nm)\n1 2\n"}
  instances: [{t: [{time: 1 second, wave length: 2 nanometer}]}]
  quiet: true

- name: units in the header and below it
  config: "t: {'@include': t.csv}"
  files: {t.csv: "x [mm],T\n-,K\n1,2\n"}
  instances: [{t: [{x: 1 millimeter, T: 2 kelvin}]}]
  quiet: true
