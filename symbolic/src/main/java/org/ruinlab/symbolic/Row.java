package org.ruinlab.symbolic;

import java.util.List;

/**
 * One row of a {@link Table}.
 *
 * @param index its place, from 0
 * @param point the exact values of the grid's variables
 * @param answer what the formula comes to there, or why it does not
 */
public record Row(long index, List<String> point, Answer answer) {}
