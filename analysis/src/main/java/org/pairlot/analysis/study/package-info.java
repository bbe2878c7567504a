/** The analysis of a whole study, or of given pair values, from stored sales to a verdict. Internal. */
@NullMarked
package org.pairlot.analysis.study;

import org.jspecify.annotations.NullMarked;
