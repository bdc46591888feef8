# Each reader beside this file prints these values, one a line: text as the hexadecimal of its UTF-8.
text: "say \"hi\" it's \\ \\n $$(touch pwned) `id` $HOME */ /* ??/ %s ! & # µm 😀 \t\u00a01 end\\"
paragraph: "one\ntwo\r\n\u202ethree\n"
empty: ''
labels: [a, "b c'", "µ"]
grid:
  n: 40
  step: 0.5 mm
  width: 2 cm
big: 9007199254740993
least: -9223372036854775808
fast: true
doubles: [$(1/3), 2.0e+23, 5.0e-324, 1.7976931348623157e+308, -1.0e-05, 7]
matrix: [[1, 2, 3], [4, 5, 6]]
cube: [[[1, 2], [3, 4], [5, 6]], [[7, 8], [9, 10], [11, 12]]]
