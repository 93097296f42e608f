/** The tests that every backend must pass, for the author of another one to inherit. */
@NullMarked
package org.ruinlab.proofs.backend;

import org.jspecify.annotations.NullMarked;
