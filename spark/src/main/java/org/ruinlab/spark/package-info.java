/** Runs the {@code dataset} command on Apache Spark. */
@NullMarked
package org.ruinlab.spark;

import org.jspecify.annotations.NullMarked;
