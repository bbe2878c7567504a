/** How fast files are read, and in how little memory. */
@NullMarked
package org.pairlot.benchmarks.files;

import org.jspecify.annotations.NullMarked;
