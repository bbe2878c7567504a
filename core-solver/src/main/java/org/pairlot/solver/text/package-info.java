/** Internal: phrases that the messages of all modules share. */
@NullMarked
package org.pairlot.solver.text;

import org.jspecify.annotations.NullMarked;
