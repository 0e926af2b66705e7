-- A ledger in format 0001, as a user has it on disk. Every later release must open it. Never regenerate it.
BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL,
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE clock (
	id INTEGER NOT NULL,
	revision BIGINT NOT NULL,
	entry_date TEXT NOT NULL,
	PRIMARY KEY (id)
);
INSERT INTO "clock" VALUES(1,4,'2026-12-20T06:49:52Z');
CREATE TABLE deliveries (
	destination TEXT NOT NULL,
	person_id TEXT NOT NULL,
	settled BIGINT NOT NULL,
	document BIGINT,
	PRIMARY KEY (destination, person_id)
);
INSERT INTO "deliveries" VALUES('main','relief.example.org/list.031330a51c7a434f',0,1);
INSERT INTO "deliveries" VALUES('main','relief.example.org/list.6bf5f774f2f6d7bd',0,1);
CREATE TABLE destinations (
	name TEXT NOT NULL,
	url TEXT NOT NULL,
	domain TEXT NOT NULL,
	version TEXT NOT NULL,
	scanned BIGINT NOT NULL,
	last_document BIGINT NOT NULL,
	last_push TEXT NOT NULL,
	fault TEXT NOT NULL,
	PRIMARY KEY (name)
);
INSERT INTO "destinations" VALUES('main','','relief.example.org','1.4',4,1,'','');
CREATE TABLE documents (
	destination TEXT NOT NULL,
	number BIGINT NOT NULL,
	revision BIGINT NOT NULL,
	size BIGINT NOT NULL,
	PRIMARY KEY (destination, number)
);
INSERT INTO "documents" VALUES('main',1,4,2366);
CREATE TABLE links (
	a TEXT NOT NULL,
	b TEXT NOT NULL,
	decision TEXT NOT NULL,
	date TEXT NOT NULL,
	rounds INTEGER NOT NULL,
	why TEXT NOT NULL,
	PRIMARY KEY (a, b)
);
CREATE TABLE meta (
	name TEXT NOT NULL,
	value TEXT NOT NULL,
	PRIMARY KEY (name)
);
INSERT INTO "meta" VALUES('domain','relief.example.org');
INSERT INTO "meta" VALUES('secret','d4d80e6f85b0f1d68d88377fe342614be1e1fd5cfddf89683547cefca6449586');
CREATE TABLE notes (
	revision INTEGER NOT NULL,
	id TEXT NOT NULL,
	person_id TEXT NOT NULL,
	source TEXT NOT NULL,
	origin TEXT,
	entry_date TEXT NOT NULL,
	source_date TEXT NOT NULL,
	status TEXT NOT NULL,
	record TEXT NOT NULL,
	PRIMARY KEY (revision)
);
INSERT INTO "notes" VALUES(2,'relief.example.org/list.6bf5f774f2f6d7bd~note.1','relief.example.org/list.6bf5f774f2f6d7bd','list',NULL,'2026-12-20T06:49:52Z','2026-12-20T06:49:52Z','believed_missing','relief.example.org/list.6bf5f774f2f6d7bd~note.1' || char(31) || 'relief.example.org/list.6bf5f774f2f6d7bd' || char(31) || char(31) || '2026-12-20T06:49:52Z' || char(31) || 'list' || char(31) || char(31) || char(31) || '2026-12-20T06:49:52Z' || char(31) || char(31) || 'believed_missing' || char(31) || char(31) || char(31) || char(31) || 'Status: Missing' || char(31));
INSERT INTO "notes" VALUES(4,'relief.example.org/list.031330a51c7a434f~note.1','relief.example.org/list.031330a51c7a434f','list',NULL,'2026-12-20T06:49:52Z','2026-12-20T06:49:52Z','believed_alive','relief.example.org/list.031330a51c7a434f~note.1' || char(31) || 'relief.example.org/list.031330a51c7a434f' || char(31) || char(31) || '2026-12-20T06:49:52Z' || char(31) || 'list' || char(31) || char(31) || char(31) || '2026-12-20T06:49:52Z' || char(31) || char(31) || 'believed_alive' || char(31) || char(31) || char(31) || char(31) || 'Status: Found' || char(31));
CREATE TABLE persons (
	revision INTEGER NOT NULL,
	id TEXT NOT NULL,
	source TEXT NOT NULL,
	origin TEXT,
	entry_date TEXT NOT NULL,
	source_date TEXT NOT NULL,
	expires TEXT,
	state TEXT NOT NULL,
	record TEXT NOT NULL,
	handle TEXT,
	fingerprint BIGINT,
	identity TEXT,
	digest BIGINT,
	said BIGINT,
	note_count INTEGER NOT NULL,
	noted TEXT NOT NULL,
	updates TEXT NOT NULL,
	PRIMARY KEY (revision)
);
INSERT INTO "persons" VALUES(1,'relief.example.org/list.6bf5f774f2f6d7bd','list',NULL,'2026-12-20T06:49:52Z','2026-12-20T06:49:52Z','2126-11-26T06:49:52Z','live','relief.example.org/list.6bf5f774f2f6d7bd' || char(31) || '2026-12-20T06:49:52Z' || char(31) || '2126-11-26T06:49:52Z' || char(31) || char(31) || char(31) || char(31) || 'list' || char(31) || '2026-12-20T06:49:52Z' || char(31) || char(31) || 'José Prueba' || char(31) || 'José' || char(31) || 'Prueba' || char(31) || 'Jose Prueba' || char(31) || 'automated-record-creator: pfif-harvest 0.1.0' || char(31) || char(31) || char(31) || '34' || char(31) || char(31) || char(31) || char(31) || char(31) || char(31) || char(31) || char(31),'list.6bf5f774f2f6d7bd',378632094836448179,'jose prueba' || char(31) || char(31) || char(31) || '34' || char(31) || char(31) || char(31),4250331692388572089,1637783592185468799,1,'2026-12-20T06:49:52Z','');
INSERT INTO "persons" VALUES(3,'relief.example.org/list.031330a51c7a434f','list',NULL,'2026-12-20T06:49:52Z','2026-12-20T06:49:52Z','2126-11-26T06:49:52Z','live','relief.example.org/list.031330a51c7a434f' || char(31) || '2026-12-20T06:49:52Z' || char(31) || '2126-11-26T06:49:52Z' || char(31) || char(31) || char(31) || char(31) || 'list' || char(31) || '2026-12-20T06:49:52Z' || char(31) || char(31) || 'Ana Ejemplo' || char(31) || 'Ana' || char(31) || 'Ejemplo' || char(31) || char(31) || 'automated-record-creator: pfif-harvest 0.1.0' || char(31) || char(31) || char(31) || '8' || char(31) || char(31) || char(31) || char(31) || char(31) || char(31) || char(31) || char(31),'list.031330a51c7a434f',-7472411474358086581,'ana ejemplo' || char(31) || char(31) || char(31) || '8' || char(31) || char(31) || char(31),-3145489871515774916,-379707904082237189,1,'2026-12-20T06:49:52Z','');
CREATE TABLE refusals (
	destination TEXT NOT NULL,
	person_id TEXT NOT NULL,
	kind TEXT NOT NULL,
	record_id TEXT NOT NULL,
	reason TEXT NOT NULL
);
CREATE TABLE remarks (
	source TEXT NOT NULL,
	person_id TEXT,
	concern TEXT NOT NULL,
	subject TEXT NOT NULL,
	detail TEXT NOT NULL,
	place TEXT NOT NULL,
	date TEXT NOT NULL
);
CREATE TABLE runs (
	id INTEGER NOT NULL,
	source TEXT NOT NULL,
	kind TEXT NOT NULL,
	job TEXT NOT NULL,
	started TEXT NOT NULL,
	finished TEXT,
	verdict TEXT,
	cause TEXT NOT NULL,
	counts TEXT NOT NULL,
	PRIMARY KEY (id)
);
INSERT INTO "runs" VALUES(1,'list','import','','2026-12-20T06:49:52Z','2026-12-20T06:49:52Z','complete','','{"new": 2, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 2, "persons": 2, "notes": 2}');
CREATE TABLE sources (
	name TEXT NOT NULL,
	listed INTEGER NOT NULL,
	PRIMARY KEY (name)
);
INSERT INTO "sources" VALUES('list',2);
CREATE TABLE suppressions (
	mark BIGINT NOT NULL,
	source TEXT NOT NULL,
	is_exact BOOLEAN NOT NULL,
	traits TEXT NOT NULL,
	said BIGINT
);
CREATE INDEX persons_by_entry_date ON persons (entry_date, revision);
CREATE INDEX persons_by_expiry ON persons (expires);
CREATE INDEX persons_by_fingerprint ON persons (fingerprint);
CREATE INDEX persons_by_handle ON persons (handle);
CREATE UNIQUE INDEX persons_by_id ON persons (id);
CREATE INDEX persons_by_source ON persons (source);
CREATE INDEX notes_by_entry_date ON notes (entry_date, revision);
CREATE UNIQUE INDEX notes_by_id ON notes (id);
CREATE INDEX notes_by_person ON notes (person_id);
CREATE INDEX runs_by_source ON runs (source, id);
CREATE INDEX remarks_by_person ON remarks (person_id);
CREATE INDEX remarks_by_source ON remarks (source, concern);
CREATE INDEX deliveries_by_document ON deliveries (document, destination, person_id);
CREATE INDEX refusals_by_person ON refusals (person_id);
COMMIT;
