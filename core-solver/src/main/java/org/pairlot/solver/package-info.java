/** The solver's entry points: plan an article, evaluate a supply, forecast a plan, re-price a running season. */
@NullMarked
package org.pairlot.solver;

import org.jspecify.annotations.NullMarked;
