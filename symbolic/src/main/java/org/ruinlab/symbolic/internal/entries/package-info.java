/** The functions of the formula language, one class to a family. Not API. */
@NullMarked
package org.ruinlab.symbolic.internal.entries;

import org.jspecify.annotations.NullMarked;
