/** The one reader of people's tables: it finds format, header and columns, and hands out typed rows. Internal. */
@NullMarked
package org.pairlot.data.table;

import org.jspecify.annotations.NullMarked;
