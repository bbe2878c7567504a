/** The web pages under load. */
@NullMarked
package org.pairlot.benchmarks.web;

import org.jspecify.annotations.NullMarked;
