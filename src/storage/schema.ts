// The stored format. docs/catalog.md describes it; a change here needs a new version and a migration.

/** "DCKT", in SQLite's `application_id`. */
export const APPLICATION_ID = 0x44434b54

/** In SQLite's `user_version`. */
export const FORMAT_VERSION = 2

/** The full-text table has a column for each property. Further properties go in further rows, called banks. */
export const TEXT_COLUMNS = 48
export const TEXT_BANKS = 125

export const textColumn = (index: number): string => `p${index}`

const VERSION_1 = `
PRAGMA catalog.application_id = ${APPLICATION_ID};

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

/** Only additions, so that a file of version 1 can be read as it is. */
const VERSION_2 = `
PRAGMA catalog.user_version = 2;

-- "repository ADDRESS", or the absolute path of a file.
CREATE TABLE catalog.sources (id INTEGER PRIMARY KEY AUTOINCREMENT, value TEXT NOT NULL UNIQUE) STRICT;

-- The repository that gave it its sourceIdentifier, or else the file that it last came in. NULL if that is not known.
ALTER TABLE catalog.records ADD COLUMN source INTEGER;
-- Whether it has not been loaded since version 1, whose readers chose subjects by other rules.
ALTER TABLE catalog.records ADD COLUMN legacy INTEGER NOT NULL DEFAULT 0;
CREATE INDEX catalog.by_origin ON records (source);
CREATE INDEX catalog.by_legacy ON records (id) WHERE legacy AND NOT deleted AND sourceIdentifier IS NULL;

-- Who holds a record that has come from more than one repository, and under which OAI identifier.
CREATE TABLE catalog.holdings (
  record INTEGER NOT NULL, source INTEGER NOT NULL, identifier TEXT NOT NULL, PRIMARY KEY (record, source)
) STRICT, WITHOUT ROWID;
CREATE INDEX catalog.by_holding ON holdings (identifier, source);

-- The subjects that records have had before, so that those addresses go on answering.
CREATE TABLE catalog.former_subjects (iri TEXT PRIMARY KEY, record INTEGER NOT NULL) STRICT, WITHOUT ROWID;
`

export const SCHEMA = VERSION_1 + VERSION_2

/** The path as it was typed, without a leading `./` or `../`. */
const TYPED_PATH = `iif(path GLOB '.[./\\]*', ltrim(path, './\\'), path)`

export const FROM_VERSION_1 = `${VERSION_2}
CREATE TEMP TABLE typed AS SELECT id, ${TYPED_PATH} AS path FROM (
  SELECT id, json_extract(body, '$.place.file') AS path FROM records JOIN bodies USING (id)
  WHERE sourceIdentifier IS NULL AND NOT deleted
);
INSERT INTO sources (value) SELECT DISTINCT path FROM typed;
UPDATE records SET legacy = 1, source = sources.id FROM typed JOIN sources ON value = path WHERE typed.id = records.id;
DROP TABLE typed;
`
