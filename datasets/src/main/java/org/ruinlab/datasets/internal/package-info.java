/** Storage, evaluation and checking of datasets. Not part of the API. */
@NullMarked
package org.ruinlab.datasets.internal;

import org.jspecify.annotations.NullMarked;
