package org.pairlot.experiment.pairing;

/** Pairs, with what they were made from. The key figures or the history may be empty. */
public record Design(KeyFigures keyFigures, BranchHistory history, Pairing pairing) {}
