/** Runs Pairlot as users do, and measures the whole process. */
@NullMarked
package org.pairlot.benchmarks.process;

import org.jspecify.annotations.NullMarked;
