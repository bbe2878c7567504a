package org.pairlot.app.operations;

import org.pairlot.analysis.looks.LookSchedule;
import org.pairlot.analysis.looks.LookStore;
import org.pairlot.analysis.study.StudyAnalysis;
import org.pairlot.analysis.study.StudyStatus;
import org.pairlot.data.feedback.Feedback;
import org.pairlot.experiment.ledger.Studies;

/** Reads where a study stands and what its data says. */
public final class ReportOperations {
    private final Studies studies;

    public ReportOperations(Studies studies) {
        this.studies = studies;
    }

    /** Changes nothing, and does not compare the arms. */
    public StudyStatus status(String name) {
        return StudyStatus.of(studies.load(name));
    }

    /** Analyses a study. Any planned look that its sales have reached is frozen first, before anyone can see it. */
    public StudyAnalysis analyse(String name, Feedback feedback) {
        LookSchedule schedule = studies.read(name, LookStore::schedule);
        if (schedule.hasPending()) {
            studies.write(name, LookStore::freezePending)
                    .forEach(look -> feedback.notice("The planned look after week " + look.week() + " is now frozen."));
            schedule = studies.read(name, LookStore::schedule);
        }
        return StudyAnalysis.of(schedule);
    }
}
