"""Prints the seconds that mpmath takes for Table 3 of Griffin, Maller and Roberts (2013).

Each value is a double inversion at 15 digits on two Bromwich lines. With the argument "library" it
nests mpmath's invertlaplace; with "tuned" it sums Cohen's acceleration directly, on lines as short as
those digits allow and with no check. A second argument takes only so many values, and scales the time
to all 18. The values go to standard error.
"""
import sys
import time

from mpmath.calculus.inverselaplace import deHoog
from mpmath import exp, findroot, fsum, gamma, invertlaplace, log, mp, mpc, mpf, pi

DIGITS = 18
TERMS = 2 * DIGITS + 4
mp.dps = 3 * DIGITS
c, alpha, rho = mpf("0.01"), mpf(1), mpf("0.99")
scale = c * gamma(-rho)
premium = -mpf("1.2") * scale * rho * alpha ** (rho - 1)


def psi(s):
    return premium * s + scale * ((alpha + s) ** rho - alpha**rho)


def line(x):
    """Returns the nodes above the real axis, and the weights that invert at x."""
    shift = DIGITS * log(10) / 2
    coefficients = [mpf(1)]
    for j in range(TERMS):
        coefficients.append(coefficients[j] * 2 * (TERMS**2 - j**2) / ((2 * j + 1) * (j + 1)))
    factor = exp(shift) / x / fsum(coefficients)
    weights = [(-1) ** k * factor * fsum(coefficients[k:]) for k in range(TERMS + 1)]
    weights[0] /= 2
    return [(mpc(shift, pi * k) / x, weight) for k, weight in enumerate(weights)]


def tuned(u, t):
    rows = [(s, psi(s), weight / 2) for s, weight in line(u)]
    rows += [(s.conjugate(), value.conjugate(), weight) for s, value, weight in rows]
    total, root = 0, mpf(10)
    for q, weight in line(t):
        root = findroot(lambda s: psi(s) - q, root)
        ladder = q / root
        total += weight * (fsum(w * (v / s - ladder) / (v - q) for s, v, w in rows) / q).real
    return total


def library(u, t):
    roots = [mpf(10)]

    def in_time(q):
        roots.append(findroot(lambda s: psi(s) - q, roots[-1]))
        ladder, dps = q / roots[-1], mp.dps

        def part(sign):
            def in_reserve(s):
                value = psi(s)
                above = (value / s - ladder) / (value - q)
                below = (value / s - ladder.conjugate()) / (value - q.conjugate())
                return (above + below) / 2 if sign > 0 else (above - below) / 2j

            mp.dps = dps
            return invertlaplace(in_reserve, u, method=deHoog)

        return mpc(part(1), part(-1) if q.imag else 0) / q

    mp.dps = DIGITS
    return invertlaplace(in_time, t, method=deHoog)


TABLE = [(u, t) for u in ("1", "1.5", "2") for t in range(10, 21, 2)]
ruin = {"library": library, "tuned": tuned}[sys.argv[1]]
points = TABLE[: int(sys.argv[2])] if len(sys.argv) > 2 else TABLE
mp.dps = 2 * DIGITS + 6
start = time.process_time()
for u, t in points:
    print(u, t, mp.nstr(ruin(mpf(u), mpf(t)), 15), file=sys.stderr)
print((time.process_time() - start) * len(TABLE) / len(points))
