"""Prints the seconds that the fastest method of mpmath takes to invert a transform to 100 digits."""
import sys
import time

from mpmath.calculus import inverselaplace
from mpmath import euler, exp, invertlaplace, log, mp, mpf, pi, sqrt

PAIRS = {
    "log(s)/s": (lambda s: log(s) / s, lambda t: -euler - log(t)),
    "exp(-4*sqrt(s))": (lambda s: exp(-4 * sqrt(s)), lambda t: 2 * exp(-4 / t) / sqrt(pi * t**3)),
}
METHODS = ["talbot", "stehfest", "dehoog"] + ["cohen"] * hasattr(inverselaplace, "Cohen")
transform, original = PAIRS[sys.argv[1]]
mp.dps = 100
t = mpf("2.1")
timings = []
for method in METHODS:
    for _ in range(1 if method == "dehoog" else 5):
        start = time.process_time()
        value = invertlaplace(transform, t, method=method)
        seconds = time.process_time() - start
        if abs(value / original(t) - 1) < mpf(10) ** -98:
            timings.append((seconds, method))
seconds, method = min(timings)
print(method, file=sys.stderr)
print(seconds)
