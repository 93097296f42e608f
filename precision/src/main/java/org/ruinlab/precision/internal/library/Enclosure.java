package org.ruinlab.precision.internal.library;

import org.ruinlab.precision.Magnitude;
import org.ruinlab.precision.Status;

/**
 * A library's number with a radius.
 *
 * @param <V> the library's type
 * @param midpoint the number
 * @param size about |midpoint|, as {@link Library#size} gives it
 * @param radius the bound on the error, if the library rounds as it claims
 * @param status what stands behind the radius, apart from that
 * @param side 1 or −1 if the value is known not to be on the other side of zero, and otherwise 0
 */
public record Enclosure<V>(V midpoint, Magnitude size, Magnitude radius, Status status, int side) {}
