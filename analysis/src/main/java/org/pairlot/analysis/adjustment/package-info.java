/**
 * Predictions of branches' outcomes that cannot depend on the draw, to take noise out of a test that stays exact.
 *
 * <p>Internal.
 */
@NullMarked
package org.pairlot.analysis.adjustment;

import org.jspecify.annotations.NullMarked;
