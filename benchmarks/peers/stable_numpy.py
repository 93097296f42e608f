"""Prints the seconds that 10^8 stable steps take in vectorised NumPy, on one thread.

The job is Algorithm 1 of Griffin, Maller and Roberts (2013) with c = 0.01, alpha = 1, rho = 0.99,
a loading of 0.2 and 2,000 steps of 0.001. A tenth of it is timed, and the best of three runs counts.
"""
import math
import time

import numpy as np

C, RHO, STEP, STEPS, PATHS, BLOCK = 0.01, 0.99, 0.001, 2000, 5000, 20
PREMIUM = 1.2 * C * math.gamma(1 - RHO)
SCALE = (-STEP * C * math.gamma(-RHO)) ** (1 / RHO)


def weights(generator):
    angle = np.pi * generator.random((BLOCK, STEPS))
    wait = generator.standard_exponential((BLOCK, STEPS))
    claims = (
        SCALE
        * np.sin(RHO * angle)
        / np.sin(angle) ** (1 / RHO)
        * (np.sin((1 - RHO) * angle) / wait) ** (1 / RHO - 1)
    )
    loss = np.cumsum(claims - PREMIUM * STEP, axis=1)
    return np.exp(-loss[:, -1]) @ (loss.max(axis=1) > 0.1)


def run(seed):
    generator = np.random.default_rng(seed)
    start = time.perf_counter()
    for _ in range(PATHS // BLOCK):
        weights(generator)
    return (time.perf_counter() - start) * 1e8 / (PATHS * STEPS)


print(min(run(seed) for seed in range(3)))
