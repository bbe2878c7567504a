-- Portable between H2 and PostgreSQL. Every table names its study, so that a backup can move studies one by one.
-- A column "entry" is the number of the log entry that vouches for the row. A list that is only ever read whole is one
-- text, with a line per item and tabs between an item's fields.

CREATE TABLE study (
    study          VARCHAR PRIMARY KEY,
    state          VARCHAR NOT NULL,
    start_day      DATE NOT NULL,
    weeks          INT NOT NULL,
    metric         VARCHAR NOT NULL,
    alternative    VARCHAR NOT NULL,
    alpha          DOUBLE PRECISION NOT NULL,
    looks          VARCHAR NOT NULL,
    adjusted       BOOLEAN NOT NULL,
    fingerprint    VARCHAR NOT NULL,
    pairing_method VARCHAR NOT NULL,
    pairing_notes  VARCHAR NOT NULL,
    draw_origin    VARCHAR,
    seed           BIGINT,
    -- The hash of the log's last entry.
    revision       VARCHAR NOT NULL
);

CREATE TABLE log_entry (
    study       VARCHAR NOT NULL REFERENCES study (study) ON DELETE CASCADE,
    entry       INT NOT NULL,
    recorded_at TIMESTAMP WITH TIME ZONE NOT NULL,
    account     VARCHAR NOT NULL,
    kind        VARCHAR NOT NULL,
    summary     VARCHAR NOT NULL,
    facts       VARCHAR NOT NULL,
    deviation   VARCHAR NOT NULL,
    hash        VARCHAR NOT NULL,
    PRIMARY KEY (study, entry)
);

-- The branches that pairs were chosen from, and why one was left unpaired.
CREATE TABLE branch (
    study    VARCHAR NOT NULL REFERENCES study (study) ON DELETE CASCADE,
    place    INT NOT NULL,
    branch   VARCHAR NOT NULL,
    unpaired VARCHAR NOT NULL,
    PRIMARY KEY (study, place)
);

-- Per branch whose cell is not empty: its name, the cell's text, and its number if the column holds numbers.
CREATE TABLE key_figure (
    study  VARCHAR NOT NULL REFERENCES study (study) ON DELETE CASCADE,
    place  INT NOT NULL,
    figure VARCHAR NOT NULL,
    cells  VARCHAR NOT NULL,
    PRIMARY KEY (study, place)
);

-- One decimal per week from first_day on, and nothing for a gap.
CREATE TABLE history (
    study     VARCHAR NOT NULL REFERENCES study (study) ON DELETE CASCADE,
    place     INT NOT NULL,
    branch    VARCHAR NOT NULL,
    figure    VARCHAR NOT NULL,
    first_day DATE NOT NULL,
    weekly    VARCHAR NOT NULL,
    PRIMARY KEY (study, place)
);

CREATE TABLE pair (
    study         VARCHAR NOT NULL REFERENCES study (study) ON DELETE CASCADE,
    place         INT NOT NULL,
    pair          VARCHAR NOT NULL,
    first_branch  VARCHAR NOT NULL,
    second_branch VARCHAR NOT NULL,
    distance      DOUBLE PRECISION NOT NULL,
    test_branch   VARCHAR CHECK (test_branch IN (first_branch, second_branch)),
    PRIMARY KEY (study, place)
);

-- Rows are only added. The last one for an article's number is in force.
CREATE TABLE article (
    study             VARCHAR NOT NULL REFERENCES study (study) ON DELETE CASCADE,
    entry             INT NOT NULL,
    article_number    INT NOT NULL,
    article           VARCHAR NOT NULL,
    commodity_group   VARCHAR NOT NULL,
    sizes             VARCHAR NOT NULL,
    launch_week       INT NOT NULL,
    weeks             INT NOT NULL,
    observation_weeks INT NOT NULL,
    discount_rate     DOUBLE PRECISION NOT NULL,
    prices            VARCHAR NOT NULL,
    salvage           NUMERIC(60, 40) NOT NULL,
    piece_cost        NUMERIC(60, 40) NOT NULL,
    pick_cost         NUMERIC(60, 40) NOT NULL,
    markdown_costs    VARCHAR NOT NULL,
    lot_type_costs    VARCHAR NOT NULL,
    test_lot_types    INT NOT NULL,
    control_lot_types INT NOT NULL,
    expected_profit   NUMERIC(60, 40) NOT NULL,
    expected_units    DOUBLE PRECISION NOT NULL,
    -- Per branch of the chain: its name, lot-type, multiplicity, and own pick cost if it has one.
    deliveries        VARCHAR NOT NULL,
    PRIMARY KEY (study, entry)
);

-- The article with its demand, which is large and seldom needed.
CREATE TABLE article_definition (
    study      VARCHAR NOT NULL,
    entry      INT NOT NULL,
    definition BYTEA NOT NULL,
    PRIMARY KEY (study, entry),
    FOREIGN KEY (study, entry) REFERENCES article (study, entry) ON DELETE CASCADE
);

-- Rows are only added. The last one for an article, arm and week is in force, and withdraws it if it has no price.
CREATE TABLE markdown (
    study   VARCHAR NOT NULL REFERENCES study (study) ON DELETE CASCADE,
    entry   INT NOT NULL,
    article VARCHAR NOT NULL,
    arm     VARCHAR NOT NULL,
    week    INT NOT NULL,
    price   NUMERIC(60, 40),
    PRIMARY KEY (study, entry)
);

CREATE TABLE exclusion (
    study       VARCHAR NOT NULL REFERENCES study (study) ON DELETE CASCADE,
    entry       INT NOT NULL,
    subject     VARCHAR NOT NULL,
    name        VARCHAR NOT NULL,
    reason      VARCHAR NOT NULL,
    after_sales BOOLEAN NOT NULL,
    PRIMARY KEY (study, entry)
);

-- How the study's sales files are read, from the flags of earlier ingests.
CREATE TABLE read_option (
    study   VARCHAR NOT NULL REFERENCES study (study) ON DELETE CASCADE,
    name    VARCHAR NOT NULL,
    setting VARCHAR NOT NULL,
    PRIMARY KEY (study, name)
);

-- Files are numbered through the whole study. One with mode REPLACE hides the rows of earlier ingests that lie within
-- its branches, articles and days, for as long as it is not undone itself.
CREATE TABLE sales_file (
    study        VARCHAR NOT NULL REFERENCES study (study) ON DELETE CASCADE,
    file_number  INT NOT NULL,
    ingest       INT NOT NULL,
    mode         VARCHAR NOT NULL,
    name         VARCHAR NOT NULL,
    branches     VARCHAR NOT NULL,
    articles     VARCHAR NOT NULL,
    first_day    DATE NOT NULL,
    last_day     DATE NOT NULL,
    content_hash VARCHAR NOT NULL,
    row_count    BIGINT NOT NULL,
    units        BIGINT NOT NULL,
    revenue      NUMERIC(38, 6) NOT NULL,
    undone       BOOLEAN NOT NULL,
    PRIMARY KEY (study, file_number)
);

-- All rows of one file for one branch and study week, packed as the class RowBlock describes. Never changed or deleted.
CREATE TABLE sales_block (
    study       VARCHAR NOT NULL REFERENCES study (study) ON DELETE CASCADE,
    file_number INT NOT NULL,
    week        INT NOT NULL,
    branch      VARCHAR NOT NULL,
    packed_rows BYTEA NOT NULL,
    PRIMARY KEY (study, file_number, week, branch)
);
