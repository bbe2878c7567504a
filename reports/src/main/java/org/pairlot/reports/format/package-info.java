/** Numbers as readers see them. Internal. */
@NullMarked
package org.pairlot.reports.format;

import org.jspecify.annotations.NullMarked;
