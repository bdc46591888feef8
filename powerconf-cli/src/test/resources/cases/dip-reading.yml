# Reading DIP files, beyond conformance/dip.yml. The wording of problems is held by reports/dip-*.yml.

- name: text in each way of writing it
  files:
    config.dip: |
      a str = it's
      b str = 'it\'s'
      c str = "say "hi" now"   # and "more"
      d str = "none"
      e str = none
      f str = "C:\new\table"
      g str = x#y
      h str=tight
      i str = "[1, 2] cm"
      j str = (a+b)
      k str = ' two  spaces '
  run: print-instances config.dip
  instances:
  - {a: it's, b: it's, c: say "hi" now, d: none, e: null, f: 'C:\new\table', g: x, h: tight, i: '[1, 2] cm', j: (a+b), k: ' two  spaces '}

- name: blocks are verbatim
  files:
    config.dip: |
      g
        a str = """
          kept \" # too

        """
        b str = """
        """
        c str = """
      none
      """
      # """ in a comment opens nothing
      d int = 1
  run: print-instances config.dip
  instances:
  - {g: {a: "    kept \\\" # too\n", b: '', c: none}, d: 1}

- name: numbers as Python reads them
  files:
    config.dip: |
      a int = +007
      b int = 1_000
      c float = .5
      d float = "2."
      e float = -inf
      f int = 123456789012345678901234567890
      g int = 3 km/s
      h int[2] = [1.0,2e3]
      i float[:] = []
      j uint = 4
  run: print-instances config.dip
  instances:
  - {a: 7, b: 1000, c: 0.5, d: 2.0, e: -.inf, f: 123456789012345678901234567890, g: 3 kilometer / second, h: [1, 2000], i: [], j: 4}

- name: a child before its parent gets a value
  files:
    config.dip: |
      a.b.c int = 1
      z int = 0
      a.b int = 2
        d int = 3
          e int = 4
  run: print-instances config.dip
  stdout: "a:\n  b.c: 1\n  b: 2\n  b.d: 3\n  b.d.e: 4\nz: 0"

- name: an inverse dimension gives the reciprocal
  files:
    config.dip: |
      rate float = 1 kHz
      rate = 2 ms
      line float = 1 nm
      line = 20000 Ka
  run: print-instances config.dip
  instances:
  - {rate: 0.5 kilohertz, line: 500.0 nanometer}
  warning: ['config.dip:2', reciprocal, 'config.dip:4']

- name: hertz never becomes an angular speed
  files:
    config.dip: |
      a float = 1 rad/s
      a = 50 Hz
      b float = 1 Hz
      b = 3 rad/s
      c float = ("50 Hz") rad/s
      d float = ("1 Hz + 1 rad/s") Hz
      e float = 1 rad/s
      e = 2 s
  run: print-instances config.dip
  error: ['config.dip:2', 'config.dip:4', 'config.dip:5', 'config.dip:6', 'config.dip:8', turns]

- name: ratios convert to a node without a unit
  files:
    config.dip: |
      a float = 1
      a = 5 %
      b int = 1 %
      b = 1 PR
      c float = 1 Hz
      c = 120 rpm
  run: print-instances config.dip
  instances:
  - {a: 0.05, b: 100 percent, c: 2.0 hertz}

- name: a value after none has the first unit
  files:
    config.dip: |
      a float = none mm
      a = 2 cm
      b int[2] = none s
      b = [1,2] min
      c bool = true
      c = false
      d float64 = 1
      d float32 = 2
  run: print-instances config.dip
  instances:
  - {a: 20.0 millimeter, b: [60 second, 120 second], c: false, d: 2.0}

- name: units that are multiplied out
  files:
    config.dip: |
      $unit step = 5 mm
      $unit lap = 4 [step]
      $unit dozen = 12
      a int = 3 [step]
      b float = 2 1e3*m
      c float = 1440 twip
      d float = 1 le
      e float = 2 [pi]
      f float = 1 [lap]2
      g int = 2 [dozen]
      h float = 2 [mu_B]
      i float = 1 [N_A]
      j int = 3 B
      k int = 2 AR
      l float = 4 abOhm
      m float = 2 m/4
  run: print-instances config.dip
  instances:
  - {a: 15.0 millimeter, b: 2000.0 meter, c: 1.0 inch, d: 3.0 mile, e: 6.283185307179586, f: 400.0 millimeter ** 2, g: 24.0, h: 1.85480201566e-23 joule / tesla, i: 6.02214076e+23 / mole, j: 30.0 decibel, k: 2.0, l: 4.0 centimeter / second, m: 0.5 meter}

- name: symbols that are renamed, with prefixes too
  files:
    config.dip: |
      a float = 1 pi
      b float = 1 p
      c float = 1 ''
      d float = 1 m2
      d = 2 har
      e float = 1 kAo
      f float = 1 Gyr_t
      g float = 1 Rad
      h float = 1 kHa
      i float = 1 hp
      j float = 1 MB
      k float = 4 cm1:2
      l float = 1 J/(g*Cel)
      m float = 5 mm/m
      n float = 1 Mbbl
      o float = 1 1/s
      p float = 1 dBmW
  run: print-instances config.dip
  instances:
  - {a: 1.0 pica, b: 1.0 point, c: 1.0 arcsecond, d: 20000.0 meter ** 2, e: 1.0 kiloangstrom, f: 1.0 gigatropical_year, g: 1.0 rads, h: 1.0 kilohartree, i: 1.0 horsepower, j: 1.0 megabyte, k: 4.0 centimeter ** 0.5, l: 1.0 joule / delta_degree_Celsius / gram, m: 5.0 millimeter / meter, n: 1.0 megaoil_barrel, o: 1.0 / second, p: 1.0 decibelmilliwatt}

- name: levels
  files:
    config.dip: |
      a float = 20 dBV
      b float = 1 Pa
      b = 120 dBSPL
      c float = 1 W
      c = 12 BSWL
      d float = 0 dBuV
      d = 0 dBV
      e float = 3 Bm
      f float = 1 AR
      f = 40 dB
      g float = 1 PR
      g = 2 B
      h float = 0 dB
      h = 10 AR
      i int = 0 dBW
      i = 40 dBm
      j str = ("{{?d}}")
  run: print-instances config.dip
  instances:
  - {a: 10.0 volt, b: 20.0 pascal, c: 1.0 watt, d: 1000000.0 microvolt, e: 30.0 decibelmilliwatt, f: 100.0, g: 100.0, h: 20.0 decibel, i: 10 decibelwatt, j: '120.0'}

- name: Gaussian units convert among themselves
  files:
    config.dip: |
      a float = 1 statC/cm2
      a = 3 statG
      b float = 1 abC/s
      b = 2 abBi
      c float = 1 Fr
      c = 1 [esu_e]
  run: print-instances config.dip
  instances:
  - {a: 3.0 franklin / centimeter ** 2, b: 2.0 centimeter ** 0.5 * gram ** 0.5 / second, c: 4.80320427e-10 franklin}

- name: Python's slices
  files:
    config.dip: |
      m int[3,3] = [[1,2,3],[4,5,6],[7,8,9]]
      a int[2] = {?m}[1:,0]
      b int = {?m}[-1][-1]
      c int[3] = {?m}[0,::-1]
      d int[:,:] = {?m}[::2,:-2]
      e int[:] = {?m}[0,5:]
      w str = "a😀bc"
      f str = {?w}[1:3]
  run: print-instances config.dip
  instances:
  - {m: [[1, 2, 3], [4, 5, 6], [7, 8, 9]], a: [4, 7], b: 9, c: [3, 2, 1], d: [[1], [7]], e: [], w: a😀bc, f: 😀b}

- name: a reference takes the type of its node
  files:
    config.dip: |
      $source list = list.txt
      n int = 3 m
      s str = 12
      t str = "none"
      a float = {?n}
      b int = {?a}
      c int = {?s}
      d str = {?t}
      e float = {list}[1] s
      f str = {list}
    list.txt: |
      [1, 2]
  run: print-instances config.dip
  instances:
  - {n: 3 meter, s: '12', t: none, a: 3.0 meter, b: 3 meter, c: 12, d: none, e: 2.0 second, f: "[1, 2]\n"}

- name: relabelling draws a warning
  files:
    config.dip: |
      a float = 8 mm
      b float = {?a} cm
  run: print-instances config.dip
  instances:
  - {a: 8.0 millimeter, b: 8.0 centimeter}
  warning: ['config.dip:2', relabel]

- name: imports bring their properties
  files:
    config.dip: |
      $source s = s.dip
      g {s?*}
      g.fixed = 2
      g.small = 7
      g.mode = c
    s.dip: |
      most int = 5
      fixed int = 1
        !constant
      small int = 1
        !condition ("{?} < {?most}")
      mode str = a
        !options ["a","b"]
  run: print-instances config.dip
  error: ['/g/fixed: cannot modify', '/g/small: 7 breaks the condition', "/g/mode: 'c' is not one of the options"]

- name: an import does not widen the options of a node, and its bare numbers keep their unit
  files:
    config.dip: |
      $source s = s.dip
      mode int = 1
        = 1
      gap float = 1 m
      {s?*}
      gap = 1
    s.dip: |
      mode int = 3
        = 3
      gap float = 2 cm
        !condition ("{?} < 5")
  run: print-instances config.dip
  error: ['/mode: 3 is not one of the options', '/gap: 100.0 cm breaks']

- name: a source's modifications wait for their types
  files:
    config.dip: |
      $source user = user.dip
      code str = x
      n int = 0 s
      on bool = false
      title str = x
      v float[2] m
      {user?*}
      twice float = ("2 * {user?n}") s
    user.dip: |
      $unit beat = 2 s
      code = 007
      n = 3 [beat]
      on = ("{?n} > 5 s")
      title = ("run {{?on}}")
      v = [1,2] km
  run: print-instances config.dip
  instances:
  - {code: '007', n: 6 second, 'on': true, title: run True, v: [1000.0 meter, 2000.0 meter], twice: 12.0 second}

- name: a source's modification that meets no node
  files:
    config.dip: |
      $source user = user.dip
      length float = 1 m
      {user?*}
    user.dip: |
      lenght = 2
  run: print-instances config.dip
  error: ['user.dip:1', undefined, did you mean length, 'included from config.dip:1']

- name: sources and units pass through sources
  files:
    config.dip: |
      where str = lib/a.dip
      $source a = {?where}
      $source {a?*}
      $unit {a?step}
      $unit {b?*}
      x float = 2 [step]/[tick]
      t table = {rows}
    lib/a.dip: |
      $source b = b.dip
      $source rows = rows.txt
      $unit step = 5 mm
    lib/b.dip: |
      $unit tick = 2 s
    lib/rows.txt: |
      name str
      tags str[:]
      on bool

      "a ""b"""   ["x"] true

      #2 "[""y z""]" false
  run: print-instances config.dip
  instances:
  - {where: lib/a.dip, x: 5.0 millimeter / second, t: {name: [a "b", '#2'], tags: [[x], [y z]], 'on': [true, false]}}

- name: sources in a circle
  files:
    config.dip: |
      $source a = a.dip
    a.dip: |
      $source back = config.dip
  run: print-instances config.dip
  error: ['a.dip:1', circular]

- name: a source outside the root
  files:
    in/config.dip: |
      $source secret = ../secret.txt
      a str = {secret}
    secret.txt: |
      x
  run: print-instances in/config.dip --root in
  error: ['config.dip:1', outside]

- name: a source past the size limit
  files:
    config.dip: |
      $source a = a.txt
    a.txt: |
      0123456789012345678901234567890123456789
  run: print-instances config.dip --limit file-size=30
  error: [limit, file-size]

- name: numerical expressions
  files:
    config.dip: |
      x float = 2 m
      a float = ("1 - -3 + -4")
      b int = ("5 / 2")
      c int = ("7 / 2") 1
      d float = ("-{?x} * 2") cm
      e float = ("sin(90 deg) + tan(0)")
      f float = ("pow(4 m2, 0.5) * 3 W/(m*K)") W/K
      g float = ("1 / 4") %
      h float = ("8 / 2 / 4 - 1 - 1")
      i float = 1 cm
      i = ("{?x} + 1 m")
      j float = 1 cm
      j = ("2 * 3")
      k float = ("1 [c] * 2 s") km
      l float = ("20 Cel") K
  run: print-instances config.dip
  instances:
  - {x: 2.0 meter, a: 0.0, b: 2, c: 4, d: -400.0 centimeter, e: 1.0, f: 6.0 watt / kelvin, g: 25.0 percent, h: -1.0, i: 300.0 centimeter, j: 6.0 centimeter, k: 599584.916 kilometer, l: 293.15 kelvin}

- name: logical expressions
  files:
    config.dip: |
      n int = 2
      code str = 007
      share float = 0.7
      room float = 0 Cel
      nothing float = none
      v int[2] = [1,2]
      a bool = ("{?n} == 2.4")
      b bool = ("{?n}!=2.000001")
      c bool = ("{?n}<=1.999999&&{?n}>=2.000001")
      d bool = ("~{?n} == 3")
      e bool = ("{?code} == 007 && {?code} != '7'")
      f bool = ("{?share} > 50 %")
      g bool = ("273.15 K == {?room} && 1 m < 101 cm")
      h bool = ("!{?absent} && {?absent} > 1")
      i bool = ("{?nothing} == none || {?nothing} > 1")
      j bool = ("""
        !{?absent} == false
        && {?v}[1] > {?v}[0]
      """)
      k bool = ("{?n} < 2")
  run: print-instances config.dip
  instances:
  - {n: 2, code: '007', share: 0.7, room: 0.0 degree_Celsius, nothing: null, v: [1, 2], a: false, b: false, c: true, d: true, e: true, f: true, g: true, h: false, i: true, j: true, k: false}

- name: templates print as Python does
  files:
    config.dip: |
      $unit step = 5 mm
      x float = 2.675 [step]
      v float[2,1] = [[1],[1e-7]]
      s str[2] = ["a","b"]
      z int = none
      t str = ('{{?x}:.2f} {{?v}} {{?s}} {{?z}} {{{?s}[0]:>3}} {?x} {{"k": 1}} {')
  run: print-instances config.dip
  instances:
  - {x: 13.375 millimeter, v: [[1.0], [1.0e-07]], s: [a, b], z: null, t: "2.67 [[1.0], [1e-07]] ['a', 'b'] None {  a} {?x} {{\"k\": 1}} {"}

- name: chains
  files:
    config.dip: |
      on bool = true
      @case {?on}
        a int = 1
      @case ("{?never.looked.up}")
        a int = 2
      @end
      @case true
        b int = 1
      p.@case false
        c int = 1
      q.@case true
        c int = 2
      @end
      @case false
        $source gone = gone.dip
        d float = (python)
        on = false
          !constant
      @else
        on = true
      e int = 1
        @case true
          !constant
  run: print-instances config.dip
  instances:
  - {'on': true, a: 1, b: 1, q: {c: 2}, e: 1}

- name: rules that hold on every type
  files:
    config.dip: |
      s str = abc
        !condition ("{?} != 'x'")
        !format '(?P<first>[a-c]){,2}[[c]\Z'
        !desc plain
      b bool = true
        !condition ("{?}")
      v float[:] = [1,2] m
        !condition ("{?} > 50 cm")
        !condition ("{?}[0] < {?}[1]")
        !options [100,200] cm
      n int = 2 m
        = 250 cm
        = 200 cm
      later float = 1
        !condition ("{?} < {?last}")
      last float = 2
      z str = none
        = none
  run: print-instances config.dip
  instances:
  - {s: abc, b: true, v: [1.0 meter, 2.0 meter], n: 2 meter, later: 1.0, last: 2.0, z: null}

- name: a sweep and an override act on the finished tree
  files:
    config.yml: |
      '@include': rod.dip
      length: {'@batch': [9 m]}
    rod.dip: |
      length float = 1 cm
        !constant
      twice float = ("2 * {?length}") cm
      note str = "${length}"
  run: print-instances config.yml --set twice=3
  instances:
  - {length: 9 meter, twice: 3, note: '${length}'}

- name: text stays text through a reference
  files:
    config.yml: |
      d: {'@include': d.dip}
      e: ${d/size}
      f: $(len(${d/size}))
    d.dip: |
      size str = "3 cm"
  run: print-instances config.yml
  instances:
  - {d: {size: 3 cm}, e: 3 cm, f: 4}

- name: a file whose lines leave no node
  files:
    config.dip: |
      group
      @case false
        a int = 1
  run: print-instances config.dip
  instances:
  - {}

- name: a file of comments
  files:
    config.dip: |
      # nothing
  run: print-instances config.dip
  error: [empty]

- name: YAML in a file called .dip stays YAML
  files:
    config.dip: |
      ---
      max int: 3 cm
      script: |
        x float = 3
      part: {'@include': part.dip}
    part.dip: |
      2 s
  run: print-instances config.dip
  instances:
  - {max int: 3 centimeter, script: "x float = 3\n", part: 2 second}
  warning: [read as YAML]

- name: DIP that YAML could read too
  files:
    config.dip: |
      a str = "x: y"
  run: print-instances config.dip
  instances:
  - {a: 'x: y'}

- name: faulty DIP is not included as YAML text
  files:
    config.yml: |
      part: {'@include': part.dip}
    part.dip: |
      a flaot = 3
  run: print-instances config.yml
  error: ['part.dip:1', did you mean float]

- name: imports that double the nodes forty times
  run: print-instances config.dip --limit nodes=200000
  files: {config.dip: {repeat: [["a int = 1\n", 1], ["g {?*}\nh {?*}\n", 40]]}}
  error: [limit, nodes]

- name: brackets past the nesting limit
  run: print-instances config.dip
  files: {config.dip: {repeat: [['a int = ("', 1], ["(", 100000], ["1\")\nb bool = (\"", 1], ["~(", 100000], ["\")\nc int[:] = ", 1], ["[", 100000]]}}
  error: ['config.dip:1', 'config.dip:2', 'config.dip:3', limit, nesting]

- name: a text that doubles forty times
  run: print-instances config.dip
  files: {config.dip: {repeat: [["a str = x\n", 1], ["a = (\"{{?a}}{{?a}}\")\n", 40]]}}
  error: [limit, text-length]

- name: a format that backtracks for ever
  files:
    config.dip: |
      a str = aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!
        !format "(.*a){25}$"
  run: print-instances config.dip
  error: ['config.dip:2', format, limit]

- name: a format that backtracks without reading a character
  run: print-instances config.dip
  files: {config.dip: {repeat: [["a str = \"\"\n  !format \"", 1], ["(|)", 60], ["(?!)\"\n", 1]]}}
  error: ['config.dip:2', format, limit]
