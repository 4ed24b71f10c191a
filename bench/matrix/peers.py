"""Times SciPy and LAPJV on the float64 matrices on standard input.

The arguments are their rows, their columns and the limit on a pair's cost. It
prints the total of the pairs, and the faster solver's nanoseconds.
"""
import sys
from collections.abc import Callable
from time import perf_counter_ns

import numpy as np
from lap import lapjv
from scipy.optimize import linear_sum_assignment


def timed(solve: Callable[[np.ndarray], tuple], matrices: np.ndarray) -> tuple[list[tuple], int]:
    begun = perf_counter_ns()
    found = list(map(solve, matrices))
    return found, perf_counter_ns() - begun


def main(height: int, width: int, limit: float) -> None:
    # A pair at the limit is worth as much as none, so the usual problem answers this one.
    matrices = np.frombuffer(sys.stdin.buffer.read(), "<f8").reshape(-1, height, width).clip(max=limit)
    pairs, least = timed(linear_sum_assignment, matrices)
    # LAPJV makes a matrix square, which is hopeless for a very wide or tall one.
    if 0.5 <= height / width <= 2:
        least = min(least, timed(lambda m: lapjv(m, extend_cost=height != width, return_cost=False), matrices)[1])
    total = sum(m[chosen].sum(where=m[chosen] < limit) for m, chosen in zip(matrices, pairs))
    print(float(total), least)


main(int(sys.argv[1]), int(sys.argv[2]), float(sys.argv[3]))
