/** The solver's speed and memory on generated articles, and a check against general MILP solvers. */
@NullMarked
package org.pairlot.benchmarks.solver;

import org.jspecify.annotations.NullMarked;
