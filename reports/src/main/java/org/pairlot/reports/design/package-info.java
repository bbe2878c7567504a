/** Reports from before a study: its pairs, their balance, and what it can detect. Internal. */
@NullMarked
package org.pairlot.reports.design;

import org.jspecify.annotations.NullMarked;
