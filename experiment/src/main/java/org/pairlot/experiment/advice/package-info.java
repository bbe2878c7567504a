/** Gives weekly mark-down advice, for a study's test arm or for a whole chain, and keeps the study's. Internal. */
@NullMarked
package org.pairlot.experiment.advice;

import org.jspecify.annotations.NullMarked;
