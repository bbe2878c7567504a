/** Estimates a new article's demand from what past articles of its commodity group sold. */
@NullMarked
package org.pairlot.solver.estimation;

import org.jspecify.annotations.NullMarked;
