package org.pairlot.app.operations;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pairlot.analysis.balance.Balance;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.files.BranchTable;
import org.pairlot.data.files.BranchesFile;
import org.pairlot.data.table.ReadOptions;
import org.pairlot.data.table.Source;
import org.pairlot.experiment.pairing.BranchHistory;
import org.pairlot.experiment.pairing.Design;
import org.pairlot.experiment.pairing.HistoryReader;
import org.pairlot.experiment.pairing.KeyFigure;
import org.pairlot.experiment.pairing.KeyFigures;
import org.pairlot.experiment.pairing.Matchmaker;
import org.pairlot.experiment.pairing.PairingRequest;
import org.pairlot.experiment.study.StudyData;

/** Pairs branches from people's files, and looks at the result. Nothing here stores anything. */
public final class DesignOperations {
    private DesignOperations() {}

    /** The best pairs. Only the history from before {@code start} is used, and the pairing's notes become notices. */
    public static Design pair(
            Source branches,
            Optional<Source> history,
            Optional<LocalDate> start,
            PairingRequest request,
            ReadOptions options,
            Feedback feedback) {
        KeyFigures figures = keyFigures(branches, options, feedback);
        BranchHistory past = history.map(source -> history(source, start, figures.branches(), options, feedback))
                .orElse(BranchHistory.EMPTY);
        Design design = Matchmaker.design(figures, past, request);
        design.pairing().notes().forEach(feedback::notice);
        return design;
    }

    /** The branches of a file, with all its other columns. */
    public static KeyFigures keyFigures(Source branches, ReadOptions options, Feedback feedback) {
        BranchTable table = BranchesFile.read(branches, options, feedback);
        return new KeyFigures(
                table.branches(),
                table.figures().stream()
                        .map(figure -> keyFigure(figure, table.branches()))
                        .toList());
    }

    /** Past sales by branch and week, with their names matched to the known ones. */
    public static BranchHistory history(
            Source sales,
            Optional<LocalDate> start,
            List<String> knownBranches,
            ReadOptions options,
            Feedback feedback) {
        return HistoryReader.read(sales, start, knownBranches, options, feedback);
    }

    /** The balance of pairs that are not drawn yet. */
    public static Balance balance(Design design) {
        return Balance.of(design, Optional.empty());
    }

    /** The balance of a study's pairs, and of its arms once they are drawn. */
    public static Balance balance(StudyData study) {
        return Balance.of(study.design(), study.draw());
    }

    private static KeyFigure keyFigure(BranchTable.Figure figure, List<String> branches) {
        Map<String, String> labels = new HashMap<>();
        Map<String, Double> numbers = new HashMap<>();
        boolean numeric = !figure.numbers().isEmpty();
        for (int row = 0; row < branches.size(); row++) {
            if (numeric
                    ? figure.numbers().get(row).isNaN()
                    : figure.labels().get(row).isEmpty()) {
                continue;
            }
            labels.put(branches.get(row), figure.labels().get(row));
            if (numeric) {
                numbers.put(branches.get(row), figure.numbers().get(row));
            }
        }
        return new KeyFigure(figure.name(), labels, numbers);
    }
}
