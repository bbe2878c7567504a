package org.pairlot.analysis.health;

/** One cell of the health map. */
record BranchWeek(String branch, int week) {}
