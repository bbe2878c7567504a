package org.pairlot.app.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.data.table.ReadOptions;
import org.pairlot.data.table.Source;
import org.pairlot.solver.estimation.Estimate;
import org.pairlot.solver.estimation.EstimationOptions;

/** Estimating articles together shares work, and must change no result. The history is simulated. */
class EstimateOperationsTest {
    @Test
    void aLongerSeasonGetsItsOwnHeldOutError() {
        assertSameAsAlone(article("M", 2), article("M", 12));
    }

    @Test
    void eachArticleMaySpellASizeItsOwnWay() {
        assertSameAsAlone(article("m", 4), article("M", 4));
    }

    private static void assertSameAsAlone(Source first, Source second) {
        List<Estimate> together = estimate(first, second);
        List<Estimate> alone = List.of(estimate(first).get(0), estimate(second).get(0));

        for (int index = 0; index < alone.size(); index++) {
            assertThat(together.get(index).heldOut()).isEqualTo(alone.get(index).heldOut());
            assertThat(together.get(index).lifeCurve())
                    .isEqualTo(alone.get(index).lifeCurve());
        }
    }

    private static List<Estimate> estimate(Source... articles) {
        var customers = new Random(1);
        var sales = new StringBuilder("article,branch,size,week,price,units,supplied\n");
        for (int article = 0; article < 6; article++) {
            for (int week = 1; week <= 4; week++) {
                sales.append("P%s,a,M,%s,10,%s,200\n".formatted(article, week, 40 / week + customers.nextInt(10)));
            }
        }
        var history = new EstimateOperations.History(
                List.of(upload("past.csv", sales.toString())), Optional.empty(), Optional.empty());
        return EstimateOperations.estimate(
                List.of(articles), history, EstimationOptions.DEFAULT, ReadOptions.NONE, Feedback.SILENT);
    }

    private static Source article(String size, int weeks) {
        return upload("new.json", """
                {"article": "new", "sizes": ["%s"], "prices": [10], "salvage": 1, "weeks": %s, "observationWeeks": 1,
                 "discountRate": 0, "costs": {"piece": 2, "pick": 0, "markdown": 0, "lotType": [0]},
                 "supply": {"min": 80, "max": 80}, "lots": {"maxTypes": 1, "maxMultiplicity": 1, "types": [[80]]}}
                """.formatted(size, weeks));
    }

    private static Source upload(String name, String text) {
        return Source.upload(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
