/** Reads tables of numbers as people and spreadsheets save them. */
@NullMarked
package org.ruinlab.symbolic.internal.table;

import org.jspecify.annotations.NullMarked;
