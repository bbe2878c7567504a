/** An article's plan, and a batch of them, as documents and JSON. Internal. */
@NullMarked
package org.pairlot.reports.plan;

import org.jspecify.annotations.NullMarked;
