package org.ruinlab.core.internal.simulation;

import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * A random variable whose mean is a ruin probability.
 *
 * @param path draws one value, in units of e^logUnit; it keeps no state
 * @param logUnit the logarithm of the unit, which bounds the values except for Asmussen and
 *     Kroese's
 * @param work about how many variates a path takes
 * @param step the time step that biases the mean, or 0 if it is unbiased
 */
record Estimator(
    String method,
    ToDoubleFunction<RandomGenerator> path,
    double logUnit,
    double work,
    double step) {}
