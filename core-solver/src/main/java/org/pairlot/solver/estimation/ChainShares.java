package org.pairlot.solver.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.pairlot.solver.estimation.EstimationOptions.Branch;
import org.pairlot.solver.model.InvalidInputException;
import org.pairlot.solver.text.Words;

/** The fitted shares of just those branches and sizes that the new article has. */
final class ChainShares {
    private final List<String> branches;
    private final List<String> sizes;
    private final List<String> newBranches = new ArrayList<>();

    /** [branch][size] */
    private final double[][] shares;

    ChainShares(SalesHistory history, Shares fitted, List<String> sizes, List<Branch> chain) {
        this.sizes = sizes;
        List<Branch> wanted = chain.isEmpty()
                ? history.branches().stream()
                        .sorted()
                        .map(name -> new Branch(name, Optional.empty()))
                        .toList()
                : chain;
        branches = wanted.stream().map(Branch::name).toList();
        int[] pastSizes =
                sizes.stream().mapToInt(size -> pastSize(history, size)).toArray();
        Map<String, Integer> pastBranches = new HashMap<>();
        history.branches().forEach(name -> pastBranches.put(name, pastBranches.size()));
        shares = new double[wanted.size()][];
        for (int branch = 0; branch < shares.length; branch++) {
            Integer model = pastBranches.get(wanted.get(branch).like().orElse(branches.get(branch)));
            if (model == null) {
                requireNoModel(wanted.get(branch));
                newBranches.add(branches.get(branch));
            }
            shares[branch] = Arrays.stream(pastSizes)
                    .mapToDouble(size -> model == null ? fitted.ofAverageBranch(size) : fitted.of(model, size))
                    .toArray();
        }
    }

    private static void requireNoModel(Branch branch) {
        if (branch.like().isPresent()) {
            throw new InvalidInputException("Branch " + branch.name() + " is to be like "
                    + branch.like().get()
                    + ", which the history does not have. Name a branch that has sales, or none.");
        }
    }

    /** A history without sizes serves an article that has just one, whatever its name. */
    private int pastSize(SalesHistory history, String size) {
        int index = sizes.size() == 1 && history.sizes().equals(List.of(SalesHistory.UNNAMED))
                ? 0
                : history.sizes().indexOf(size);
        if (index < 0) {
            throw new InvalidInputException("The article has the size " + size + ", but the history has only "
                    + Words.some(history.sizes())
                    + ". Use the same names in both, or a history with this size.");
        }
        return index;
    }

    List<String> branches() {
        return branches;
    }

    /** Those that took the demand of an average branch. */
    List<String> newBranches() {
        return newBranches;
    }

    double total() {
        return Arrays.stream(shares).flatMapToDouble(Arrays::stream).sum();
    }

    double[][] times(double level) {
        return Arrays.stream(shares)
                .map(branch -> Arrays.stream(branch).map(share -> share * level).toArray())
                .toArray(double[][]::new);
    }

    List<Estimate.SizeShare> sizeProfile() {
        return IntStream.range(0, sizes.size()).mapToObj(this::sizeShare).toList();
    }

    private Estimate.SizeShare sizeShare(int size) {
        var inBranches = new Percentile();
        inBranches.setData(Arrays.stream(shares)
                .mapToDouble(branch -> branch[size] / Arrays.stream(branch).sum())
                .toArray());
        double chain = Arrays.stream(shares).mapToDouble(branch -> branch[size]).sum() / total();
        return new Estimate.SizeShare(sizes.get(size), chain, inBranches.evaluate(5), inBranches.evaluate(95));
    }
}
