-- Each piece of mark-down advice that was given, under the log entry that records it. Weeks are study weeks.
CREATE TABLE advice (
    study VARCHAR NOT NULL REFERENCES study (study) ON DELETE CASCADE,
    entry INT NOT NULL,
    article VARCHAR NOT NULL,
    after_week INT NOT NULL,
    advised VARCHAR NOT NULL,
    factor DOUBLE PRECISION NOT NULL,
    stock BIGINT NOT NULL,
    price_path VARCHAR NOT NULL,
    markdown_week INT,
    markdown_price NUMERIC(38, 6),
    expected_gain NUMERIC(38, 6) NOT NULL,
    PRIMARY KEY (study, entry, article)
);
