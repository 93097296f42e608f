/** Claim files: parsing, sampling, comparing and shrinking. Not API. */
@NullMarked
package org.ruinlab.symbolic.internal.claims;

import org.jspecify.annotations.NullMarked;
