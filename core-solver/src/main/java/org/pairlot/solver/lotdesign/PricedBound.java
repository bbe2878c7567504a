package org.pairlot.solver.lotdesign;

/** An upper bound on the value of every supply, and the price per piece at which it was found. */
public record PricedBound(double value, double piecePrice) {}
