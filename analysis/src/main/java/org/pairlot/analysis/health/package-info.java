/** What is missing or implausible in a study's sales, and what to do about it. Internal. */
@NullMarked
package org.pairlot.analysis.health;

import org.jspecify.annotations.NullMarked;
