/** How functions of the formula language are declared and found. Not API. */
@NullMarked
package org.ruinlab.symbolic.internal.catalogue;

import org.jspecify.annotations.NullMarked;
