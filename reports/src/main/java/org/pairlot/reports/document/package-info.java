/** A report as a list of blocks, and its two renderings: HTML and terminal text. Internal. */
@NullMarked
package org.pairlot.reports.document;

import org.jspecify.annotations.NullMarked;
