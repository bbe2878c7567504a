package org.pairlot.analysis.study;

import org.pairlot.analysis.health.DataHealth;
import org.pairlot.experiment.study.StudyData;

/** Where a study stands. It holds no comparison of the arms, so reading it is no look. */
public record StudyStatus(StudyData study, DataHealth health, NextStep nextStep) {
    public static StudyStatus of(StudyData study) {
        DataHealth health = DataHealth.of(study);
        return new StudyStatus(study, health, NextStep.of(study, () -> health));
    }
}
