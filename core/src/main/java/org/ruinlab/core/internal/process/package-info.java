/** Risk processes, and what each declares about itself. */
@NullMarked
package org.ruinlab.core.internal.process;

import org.jspecify.annotations.NullMarked;
