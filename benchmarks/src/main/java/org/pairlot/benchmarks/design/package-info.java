/** How many pairs Pairlot's designs save, and whether their verdicts keep to their stated levels. */
@NullMarked
package org.pairlot.benchmarks.design;

import org.jspecify.annotations.NullMarked;
