/** Documents are gzipped JSON, and times are ISO 8601 in UTC. */
export const TABLES = `
  -- A scenario's content without its name, shared by all that have the same content.
  CREATE TABLE snapshots (
    id INTEGER PRIMARY KEY,
    hash TEXT NOT NULL UNIQUE,
    document BLOB NOT NULL
  ) STRICT;

  CREATE TABLE scenarios (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    tags TEXT NOT NULL,
    notes TEXT NOT NULL,
    variant_of TEXT REFERENCES scenarios (id) ON DELETE SET NULL,
    revision INTEGER NOT NULL,
    snapshot_id INTEGER NOT NULL REFERENCES snapshots (id),
    currency TEXT NOT NULL,
    size TEXT NOT NULL,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    trashed_at TEXT
  ) STRICT;
  CREATE INDEX scenarios_by_original ON scenarios (variant_of);
  CREATE INDEX scenarios_by_snapshot ON scenarios (snapshot_id);

  CREATE TABLE drafts (
    scenario_id TEXT PRIMARY KEY REFERENCES scenarios (id) ON DELETE CASCADE,
    document BLOB NOT NULL
  ) STRICT;

  CREATE TABLE experiments (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    kind TEXT NOT NULL,
    name TEXT NOT NULL,
    spec TEXT NOT NULL,
    scenario_id TEXT NOT NULL REFERENCES scenarios (id) ON DELETE CASCADE,
    snapshot_id INTEGER NOT NULL REFERENCES snapshots (id),
    snapshot_name TEXT NOT NULL,
    created_at TEXT NOT NULL
  ) STRICT;
  CREATE INDEX experiments_by_scenario ON experiments (scenario_id);
  CREATE INDEX experiments_by_snapshot ON experiments (snapshot_id);

  CREATE TABLE runs (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    scenario_id TEXT NOT NULL REFERENCES scenarios (id) ON DELETE CASCADE,
    -- What the scenario held, and what was solved. They differ at a point of a sweep.
    source_id INTEGER NOT NULL REFERENCES snapshots (id),
    snapshot_id INTEGER NOT NULL REFERENCES snapshots (id),
    snapshot_name TEXT NOT NULL,
    currency TEXT NOT NULL,
    experiment_id TEXT REFERENCES experiments (id) ON DELETE CASCADE,
    point TEXT,
    market TEXT NOT NULL,
    engine TEXT NOT NULL,
    flows TEXT NOT NULL,
    plan_for TEXT NOT NULL,
    seed INTEGER NOT NULL,
    state TEXT NOT NULL,
    -- The process that is to solve a queued or running run.
    owner TEXT,
    stop_requested INTEGER NOT NULL DEFAULT 0,
    -- How often a process died while it was solving this run.
    crashes INTEGER NOT NULL DEFAULT 0,
    figures TEXT,
    error TEXT,
    product_version TEXT NOT NULL,
    created_at TEXT NOT NULL,
    started_at TEXT,
    ended_at TEXT,
    options TEXT NOT NULL
  ) STRICT;
  CREATE INDEX runs_by_scenario ON runs (scenario_id);
  CREATE INDEX runs_by_experiment ON runs (experiment_id, state);
  CREATE INDEX runs_by_state ON runs (state, owner);
  CREATE INDEX runs_by_source ON runs (source_id);
  CREATE INDEX runs_by_snapshot ON runs (snapshot_id);

  -- Apart from the runs, so that a list never pages through them.
  CREATE TABLE results (
    run_id TEXT PRIMARY KEY REFERENCES runs (id) ON DELETE CASCADE,
    document BLOB NOT NULL
  ) STRICT;

  CREATE TABLE traces (
    run_id TEXT PRIMARY KEY REFERENCES runs (id) ON DELETE CASCADE,
    document BLOB NOT NULL
  ) STRICT;

  CREATE TABLE attachments (
    run_id TEXT NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
    kind TEXT NOT NULL,
    figures TEXT,
    document BLOB NOT NULL,
    PRIMARY KEY (run_id, kind)
  ) STRICT;

  CREATE TABLE settings (
    key TEXT PRIMARY KEY,
    value TEXT NOT NULL
  ) STRICT;

  CREATE TRIGGER finished_runs_are_immutable BEFORE UPDATE ON runs WHEN OLD.state = 'finished'
  BEGIN SELECT RAISE(ABORT, 'A finished run cannot be changed.'); END;

  CREATE TRIGGER results_are_immutable BEFORE UPDATE ON results
  BEGIN SELECT RAISE(ABORT, 'A result cannot be changed.'); END;

  CREATE TRIGGER traces_are_immutable BEFORE UPDATE ON traces
  BEGIN SELECT RAISE(ABORT, 'A trace cannot be changed.'); END;

  CREATE TRIGGER snapshots_are_immutable BEFORE UPDATE ON snapshots
  BEGIN SELECT RAISE(ABORT, 'A snapshot cannot be changed.'); END;
`;
