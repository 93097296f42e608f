/** The HTML page of a run of claims, with the tables and figures of the papers. */
@NullMarked
package org.ruinlab.cli.internal.report;

import org.jspecify.annotations.NullMarked;
