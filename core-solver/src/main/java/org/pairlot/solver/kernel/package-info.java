/** Internal: array loops that the JIT compiler vectorises, and repeatable parallel work. */
@NullMarked
package org.pairlot.solver.kernel;

import org.jspecify.annotations.NullMarked;
