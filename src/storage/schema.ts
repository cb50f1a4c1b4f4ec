// The stored format. docs/catalog.md describes it; a change here needs a new version and a migration.

/** "DCKT", in SQLite's `application_id`. */
export const APPLICATION_ID = 0x44434b54

/** In SQLite's `user_version`. */
export const FORMAT_VERSION = 1

/** The full-text table has a column for each property. Further properties go in further rows, called banks. */
export const TEXT_COLUMNS = 48
export const TEXT_BANKS = 125

export const textColumn = (index: number): string => `p${index}`

export const SCHEMA = `
PRAGMA catalog.application_id = ${APPLICATION_ID};
PRAGMA catalog.user_version = ${FORMAT_VERSION};

CREATE TABLE catalog.settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;
CREATE TABLE catalog.notes (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;

-- A datestamp belongs to a load, so that it can be set for all its records at the moment they become visible.
CREATE TABLE catalog.loads (id INTEGER PRIMARY KEY, datestamp TEXT NOT NULL) STRICT;

CREATE TABLE catalog.records (
  id INTEGER PRIMARY KEY,
  key TEXT NOT NULL UNIQUE,
  identity TEXT NOT NULL,            -- what a later load knows the record by
  named INTEGER NOT NULL,            -- whether the identity is its subject's IRI
  auxiliary INTEGER NOT NULL,
  deleted INTEGER NOT NULL,
  load INTEGER NOT NULL,             -- the last load that changed it
  digest TEXT,                       -- of its own statements
  sourceIdentifier TEXT,             -- from the OAI header that it came with
  sourceDatestamp TEXT,
  keepsIdentifier INTEGER NOT NULL,  -- whether OAI-PMH publishes it under that identifier
  dependent INTEGER NOT NULL,        -- whether other descriptions may add to its meaning
  shared INTEGER NOT NULL,           -- whether other records may mention its blank nodes
  -- The rest is worked out from the body and its context. Lists are divided by spaces.
  fullDigest TEXT,                   -- the digest of both
  title TEXT,
  sets TEXT NOT NULL,
  facets TEXT NOT NULL,
  properties TEXT NOT NULL,
  triples INTEGER NOT NULL,
  publicTriples INTEGER NOT NULL
) STRICT;
CREATE INDEX catalog.by_identity ON records (identity, digest);
CREATE INDEX catalog.by_digest ON records (digest) WHERE NOT named;
CREATE INDEX catalog.by_source ON records (sourceIdentifier) WHERE sourceIdentifier IS NOT NULL;

-- JSON, as body.ts defines it. The body of a tombstone is the OAI header of its deletion.
CREATE TABLE catalog.bodies (id INTEGER PRIMARY KEY, body TEXT NOT NULL, context TEXT) STRICT;
CREATE TABLE catalog.forms (id INTEGER PRIMARY KEY, value TEXT NOT NULL UNIQUE) STRICT;

-- The record is the one that states the refinement; 0 stands for a declaration or an ontology.
CREATE TABLE catalog.refinements (
  record INTEGER NOT NULL, child TEXT NOT NULL, parent TEXT NOT NULL, PRIMARY KEY (record, child, parent)
) STRICT, WITHOUT ROWID;

CREATE TABLE catalog.sets (spec TEXT PRIMARY KEY, name TEXT NOT NULL) STRICT, WITHOUT ROWID;
CREATE TABLE catalog.facets (id INTEGER PRIMARY KEY, value TEXT NOT NULL UNIQUE) STRICT;
CREATE TABLE catalog.properties (id INTEGER PRIMARY KEY, value TEXT NOT NULL UNIQUE) STRICT;

-- Property p of record r is in column p % ${TEXT_COLUMNS} of row r * ${TEXT_BANKS} + p / ${TEXT_COLUMNS}. The text is folded first.
CREATE VIRTUAL TABLE catalog.words USING fts5 (
  ${Array.from({ length: TEXT_COLUMNS }, (_, index) => textColumn(index)).join(', ')},
  content = '', contentless_delete = 1, tokenize = 'ascii'
);
INSERT INTO words (words, rank) VALUES ('hashsize', 16000000), ('pgsz', 16000), ('automerge', 8);
`
