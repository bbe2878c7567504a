/** Secondary checks on a verdict, and Holm's correction for many comparisons. Internal. */
@NullMarked
package org.pairlot.analysis.checks;

import org.jspecify.annotations.NullMarked;
