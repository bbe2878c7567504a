/** JSON output whose keys are written out, so that renaming a field never changes them. Internal. */
@NullMarked
package org.pairlot.reports.json;

import org.jspecify.annotations.NullMarked;
