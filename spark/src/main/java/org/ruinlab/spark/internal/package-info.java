/** The Spark job's parts. Not part of the API. */
@NullMarked
package org.ruinlab.spark.internal;

import org.jspecify.annotations.NullMarked;
