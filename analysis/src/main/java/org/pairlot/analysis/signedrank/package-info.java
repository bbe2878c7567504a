/** Wilcoxon's signed-rank test, exact with ties and zeros, with the Hodges-Lehmann estimate and its interval. */
@NullMarked
package org.pairlot.analysis.signedrank;

import org.jspecify.annotations.NullMarked;
