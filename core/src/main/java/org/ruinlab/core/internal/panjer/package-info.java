/** Two-sided bounds for the Pollaczek-Khinchin formula, from a lattice. */
@NullMarked
package org.ruinlab.core.internal.panjer;

import org.jspecify.annotations.NullMarked;
