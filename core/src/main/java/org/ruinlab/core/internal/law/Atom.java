package org.ruinlab.core.internal.law;

import org.ruinlab.precision.Quantity;

/** A finite point that a law takes with positive probability. */
public record Atom(Quantity at, Quantity mass) {}
