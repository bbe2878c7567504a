-- A planned look, frozen when it was first reported. Later changes to the sales never reach it.
CREATE TABLE study_look (
    study VARCHAR NOT NULL REFERENCES study (study) ON DELETE CASCADE,
    look_week INT NOT NULL,
    -- The largest p-value that was significant at this look.
    threshold DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (study, look_week)
);

-- The pairs that had a difference at a look. It has none if no season had ended.
CREATE TABLE study_look_pair (
    study VARCHAR NOT NULL REFERENCES study (study) ON DELETE CASCADE,
    look_week INT NOT NULL,
    place INT NOT NULL,
    pair VARCHAR NOT NULL,
    test_value DOUBLE PRECISION NOT NULL,
    control_value DOUBLE PRECISION NOT NULL,
    difference DOUBLE PRECISION NOT NULL,
    PRIMARY KEY (study, look_week, place),
    FOREIGN KEY (study, look_week) REFERENCES study_look (study, look_week) ON DELETE CASCADE
);
