/**
 * A jqwik kit for testing formulas of ruin theory in Java: {@link org.ruinlab.proofs.Generators} of
 * laws and processes, and {@link org.ruinlab.proofs.RuinAssertions} about quantities.
 */
@NullMarked
package org.ruinlab.proofs;

import org.jspecify.annotations.NullMarked;
