/** Shows how a user's file was read, before its rows are stored. Internal. */
@NullMarked
package org.pairlot.reports.reading;

import org.jspecify.annotations.NullMarked;
