/** The paper's mixed-integer model in extensive form, for checking plans with another solver. */
@NullMarked
package org.pairlot.solver.milp;

import org.jspecify.annotations.NullMarked;
