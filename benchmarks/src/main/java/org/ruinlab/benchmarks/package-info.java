/** Measurements of speed and memory. Not part of the API. */
@NullMarked
package org.ruinlab.benchmarks;

import org.jspecify.annotations.NullMarked;
