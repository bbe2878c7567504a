/** Numbers as readers see them. */
@NullMarked
package org.pairlot.reports.format;

import org.jspecify.annotations.NullMarked;
