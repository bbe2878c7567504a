package org.pairlot.solver.model;

/** What one branch receives: a number of lots, all of one type. */
public record Delivery(String branch, LotType lot, int multiplicity) {
    public Delivery {
        if (multiplicity < 1 || multiplicity > Limits.MULTIPLICITY) {
            Checks.between("The multiplicity of branch " + branch, multiplicity, 1, Limits.MULTIPLICITY);
        }
    }

    public int pieces() {
        return multiplicity * lot.pieces();
    }

    public int piecesOf(int size) {
        return multiplicity * lot.piecesOf(size);
    }
}
