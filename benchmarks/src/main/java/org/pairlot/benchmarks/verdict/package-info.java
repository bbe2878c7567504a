/** How long a verdict takes. */
@NullMarked
package org.pairlot.benchmarks.verdict;

import org.jspecify.annotations.NullMarked;
