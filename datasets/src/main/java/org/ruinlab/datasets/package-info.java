/** Tables of reference values on disk, with a manifest, that survive interruption. */
@NullMarked
package org.ruinlab.datasets;

import org.jspecify.annotations.NullMarked;
