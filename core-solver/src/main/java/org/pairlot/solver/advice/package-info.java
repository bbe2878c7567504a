/** Re-plans an article's prices each week from what it has really sold. */
@NullMarked
package org.pairlot.solver.advice;

import org.jspecify.annotations.NullMarked;
