/** An article, its supply and its plan, as immutable values that are checked when made. */
@NullMarked
package org.pairlot.solver.model;

import org.jspecify.annotations.NullMarked;
