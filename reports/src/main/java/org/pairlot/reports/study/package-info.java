/** A study's verdict, status and data health, and the comparison of given pair values. Internal. */
@NullMarked
package org.pairlot.reports.study;

import org.jspecify.annotations.NullMarked;
