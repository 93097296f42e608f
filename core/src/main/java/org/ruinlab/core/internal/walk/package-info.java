/** Ruin of random walks: renewal arrivals and inspected processes. */
@NullMarked
package org.ruinlab.core.internal.walk;

import org.jspecify.annotations.NullMarked;
