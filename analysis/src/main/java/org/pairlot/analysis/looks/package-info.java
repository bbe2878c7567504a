/** Planned early verdicts that share one significance level with the last, and their frozen results. Internal. */
@NullMarked
package org.pairlot.analysis.looks;

import org.jspecify.annotations.NullMarked;
