export const MAPS = `
  -- A scenario's street map, shared by all the snapshots that have it.
  CREATE TABLE maps (
    id INTEGER PRIMARY KEY,
    hash TEXT NOT NULL UNIQUE,
    document BLOB NOT NULL
  ) STRICT;

  ALTER TABLE snapshots ADD COLUMN map_id INTEGER REFERENCES maps (id);
  CREATE INDEX snapshots_by_map ON snapshots (map_id);

  CREATE TRIGGER maps_are_immutable BEFORE UPDATE ON maps
  BEGIN SELECT RAISE(ABORT, 'A map cannot be changed.'); END;
`;
