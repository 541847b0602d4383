export const PARTS = `
  -- A day of history, a stretch of demand, a table of distances or a map, as a list of items.
  CREATE TABLE parts (
    id INTEGER PRIMARY KEY,
    hash TEXT NOT NULL UNIQUE,
    field TEXT NOT NULL,
    facts TEXT NOT NULL,
    document BLOB NOT NULL
  ) STRICT;

  CREATE TABLE snapshot_parts (
    snapshot_id INTEGER NOT NULL REFERENCES snapshots (id) ON DELETE CASCADE,
    position INTEGER NOT NULL,
    part_id INTEGER NOT NULL REFERENCES parts (id),
    PRIMARY KEY (snapshot_id, position)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX snapshot_parts_by_part ON snapshot_parts (part_id);

  ALTER TABLE drafts ADD COLUMN is_edit INTEGER NOT NULL DEFAULT 0;

  CREATE TRIGGER parts_are_immutable BEFORE UPDATE ON parts
  BEGIN SELECT RAISE(ABORT, 'A part of a snapshot cannot be changed.'); END;

  -- One that was stored whole may still be split into parts.
  DROP TRIGGER snapshots_are_immutable;
  CREATE TRIGGER snapshots_are_immutable BEFORE UPDATE ON snapshots
  WHEN EXISTS (SELECT 1 FROM snapshot_parts WHERE snapshot_id = OLD.id)
  BEGIN SELECT RAISE(ABORT, 'A snapshot cannot be changed.'); END;
`;
