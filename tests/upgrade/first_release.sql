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
INSERT INTO "clock" VALUES(1,98,'2026-12-21T06:02:01Z');
CREATE TABLE deliveries (
	destination TEXT NOT NULL, 
	person_id TEXT NOT NULL, 
	settled BIGINT NOT NULL, 
	document BIGINT, 
	PRIMARY KEY (destination, person_id)
);
INSERT INTO "deliveries" VALUES('main','relief.example.org/keyed.A1',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/keyed.A2',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/keyed.A3',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/keyless.733ea58cf2660151',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/keyless.9c7624010da7e06a',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/keyless.a68220e278b31964',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/composed_status.0779e4eedcd34b95',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/composed_status.32a48b04bdc59234',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/composed_status.548a577ed8ac01fb',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/pfif_names.1',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/pfif_names.2',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/half_name.12bfbc7c401b65c4',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/half_name.778d3533d2d3037f',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/half_name.b37d857b9cda3ade',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/half_name.b37d857b9cda3ade~2',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/half_name.cbe8edb59fad322f',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/more_facts.2a7697a78136e9cf',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/more_facts.2a7697a78136e9cf~2',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/more_facts.39301a19a539bd21',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/more_facts.3be643793a79fa43',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/new_key.1fab67ae38fccbe6',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/new_key.841d7b60e42478d0',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/new_key.e756a02df0798776',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/age_unit.87ffcef353289cfc',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/age_unit.ae09d0a727e1d73c',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/age_unit.f76082a745a37d5c',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/national_key.400000030',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/national_key.900000019',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/national_key.900000027',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/ditto.25706b93a14994a4',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/ditto.74dfa08dffa4deb1',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/ditto.c68c79d11c77e5dd',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/markup.5543834b32f5d7ac',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/markup.78f00577404e488a',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/markup.cf92496186b88f79',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/new_language.42df71924c5c2cc1',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/new_language.9998e4bdb4bc0cbe',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/new_language.be1b264f5b62a5e2',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/bikram_sambat.1d7d1d39f4878e30',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/bikram_sambat.76406031301566ac',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/bikram_sambat.fc6fa8e2eea2cac5',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/buddhist_era.3b24af96d6ec0535',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/buddhist_era.901449d9c3488b8e',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/buddhist_era.c83267bafa0fceb3',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/year_first.02628b75fc5f58ae',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/year_first.583ff49c1753e421',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/year_first.823848eccad970e2',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/birth_in_parts.2e20539e9d056827',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/birth_in_parts.c91a052e67ec6ef6',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/birth_in_parts.ea7c24ac6f5f2ec0',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/more_words.70f4a44414d65b28',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/more_words.e920781b72075f00',0,34);
INSERT INTO "deliveries" VALUES('main','relief.example.org/more_words.efdfc6c797c5f20a',0,34);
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
INSERT INTO "destinations" VALUES('main','','relief.example.org','1.4',98,34,'','');
CREATE TABLE documents (
	destination TEXT NOT NULL, 
	number BIGINT NOT NULL, 
	revision BIGINT NOT NULL, 
	size BIGINT NOT NULL, 
	PRIMARY KEY (destination, number)
);
INSERT INTO "documents" VALUES('main',34,98,38421);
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
INSERT INTO "meta" VALUES('secret','43c501b529679df47146b27bfe6ba9c54a27b6bb657252851502d59ff3d0a6ac');
INSERT INTO "meta" VALUES('erasures','17');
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
INSERT INTO "notes" VALUES(2,'relief.example.org/keyed.A1~note.1','relief.example.org/keyed.A1','keyed',NULL,'2026-12-21T06:01:32Z','2026-12-21T06:01:32Z','believed_missing','relief.example.org/keyed.A1~note.1relief.example.org/keyed.A12026-12-21T06:01:32Zkeyed2026-12-21T06:01:32Zbelieved_missingStatus: Missing
Notes: Red coat');
INSERT INTO "notes" VALUES(4,'relief.example.org/keyed.A2~note.1','relief.example.org/keyed.A2','keyed',NULL,'2026-12-21T06:01:32Z','2026-12-21T06:01:32Z','believed_alive','relief.example.org/keyed.A2~note.1relief.example.org/keyed.A22026-12-21T06:01:32Zkeyed2026-12-21T06:01:32Zbelieved_aliveStatus: Found');
INSERT INTO "notes" VALUES(8,'relief.example.org/keyless.9c7624010da7e06a~note.1','relief.example.org/keyless.9c7624010da7e06a','keyless',NULL,'2026-12-21T06:01:34Z','2026-06-24T04:00:00Z','believed_alive','relief.example.org/keyless.9c7624010da7e06a~note.1relief.example.org/keyless.9c7624010da7e06a2026-12-21T06:01:34Zkeyless2026-06-24T04:00:00Zbelieved_aliveListed by keyless.');
INSERT INTO "notes" VALUES(10,'relief.example.org/keyless.a68220e278b31964~note.1','relief.example.org/keyless.a68220e278b31964','keyless',NULL,'2026-12-21T06:01:34Z','2026-06-25T04:00:00Z','believed_alive','relief.example.org/keyless.a68220e278b31964~note.1relief.example.org/keyless.a68220e278b319642026-12-21T06:01:34Zkeyless2026-06-25T04:00:00Zbelieved_aliveListed by keyless.');
INSERT INTO "notes" VALUES(15,'relief.example.org/composed_status.548a577ed8ac01fb~note.1','relief.example.org/composed_status.548a577ed8ac01fb','composed_status',NULL,'2026-12-21T06:01:36Z','2026-12-21T06:01:36Z','','relief.example.org/composed_status.548a577ed8ac01fb~note.1relief.example.org/composed_status.548a577ed8ac01fb2026-12-21T06:01:36Zcomposed_status2026-12-21T06:01:36ZStatus: Found safe at the Civic Center');
INSERT INTO "notes" VALUES(17,'relief.example.org/composed_status.0779e4eedcd34b95~note.1','relief.example.org/composed_status.0779e4eedcd34b95','composed_status',NULL,'2026-12-21T06:01:36Z','2026-12-21T06:01:36Z','believed_missing','relief.example.org/composed_status.0779e4eedcd34b95~note.1relief.example.org/composed_status.0779e4eedcd34b952026-12-21T06:01:36Zcomposed_status2026-12-21T06:01:36Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(22,'relief.example.org/pfif_names.1~note.1','relief.example.org/pfif_names.1','pfif_names',NULL,'2026-12-21T06:01:37Z','2026-12-21T06:01:37Z','believed_missing','relief.example.org/pfif_names.1~note.1relief.example.org/pfif_names.12026-12-21T06:01:37Zpfif_names2026-12-21T06:01:37Zbelieved_missingstatus: believed_missing');
INSERT INTO "notes" VALUES(27,'relief.example.org/half_name.778d3533d2d3037f~note.1','relief.example.org/half_name.778d3533d2d3037f','half_name',NULL,'2026-12-21T06:01:39Z','2026-12-21T06:01:39Z','believed_missing','relief.example.org/half_name.778d3533d2d3037f~note.1relief.example.org/half_name.778d3533d2d3037f2026-12-21T06:01:39Zhalf_name2026-12-21T06:01:39Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(29,'relief.example.org/half_name.cbe8edb59fad322f~note.1','relief.example.org/half_name.cbe8edb59fad322f','half_name',NULL,'2026-12-21T06:01:39Z','2026-12-21T06:01:39Z','believed_missing','relief.example.org/half_name.cbe8edb59fad322f~note.1relief.example.org/half_name.cbe8edb59fad322f2026-12-21T06:01:39Zhalf_name2026-12-21T06:01:39Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(31,'relief.example.org/half_name.b37d857b9cda3ade~note.1','relief.example.org/half_name.b37d857b9cda3ade','half_name',NULL,'2026-12-21T06:01:39Z','2026-12-21T06:01:39Z','believed_missing','relief.example.org/half_name.b37d857b9cda3ade~note.1relief.example.org/half_name.b37d857b9cda3ade2026-12-21T06:01:39Zhalf_name2026-12-21T06:01:39Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(33,'relief.example.org/half_name.b37d857b9cda3ade~2~note.1','relief.example.org/half_name.b37d857b9cda3ade~2','half_name',NULL,'2026-12-21T06:01:39Z','2026-12-21T06:01:39Z','believed_missing','relief.example.org/half_name.b37d857b9cda3ade~2~note.1relief.example.org/half_name.b37d857b9cda3ade~22026-12-21T06:01:39Zhalf_name2026-12-21T06:01:39Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(38,'relief.example.org/more_facts.2a7697a78136e9cf~note.1','relief.example.org/more_facts.2a7697a78136e9cf','more_facts',NULL,'2026-12-21T06:01:41Z','2026-12-21T06:01:41Z','believed_missing','relief.example.org/more_facts.2a7697a78136e9cf~note.1relief.example.org/more_facts.2a7697a78136e9cf2026-12-21T06:01:41Zmore_facts2026-12-21T06:01:41Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(40,'relief.example.org/more_facts.2a7697a78136e9cf~2~note.1','relief.example.org/more_facts.2a7697a78136e9cf~2','more_facts',NULL,'2026-12-21T06:01:41Z','2026-12-21T06:01:41Z','believed_alive','relief.example.org/more_facts.2a7697a78136e9cf~2~note.1relief.example.org/more_facts.2a7697a78136e9cf~22026-12-21T06:01:41Zmore_facts2026-12-21T06:01:41Zbelieved_aliveStatus: Safe');
INSERT INTO "notes" VALUES(42,'relief.example.org/more_facts.39301a19a539bd21~note.1','relief.example.org/more_facts.39301a19a539bd21','more_facts',NULL,'2026-12-21T06:01:41Z','2026-12-21T06:01:41Z','believed_missing','relief.example.org/more_facts.39301a19a539bd21~note.1relief.example.org/more_facts.39301a19a539bd212026-12-21T06:01:41Zmore_facts2026-12-21T06:01:41Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(47,'relief.example.org/new_key.e756a02df0798776~note.1','relief.example.org/new_key.e756a02df0798776','new_key',NULL,'2026-12-21T06:01:43Z','2026-12-21T06:01:43Z','believed_missing','relief.example.org/new_key.e756a02df0798776~note.1relief.example.org/new_key.e756a02df07987762026-12-21T06:01:43Znew_key2026-12-21T06:01:43Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(49,'relief.example.org/new_key.1fab67ae38fccbe6~note.1','relief.example.org/new_key.1fab67ae38fccbe6','new_key',NULL,'2026-12-21T06:01:43Z','2026-12-21T06:01:43Z','believed_missing','relief.example.org/new_key.1fab67ae38fccbe6~note.1relief.example.org/new_key.1fab67ae38fccbe62026-12-21T06:01:43Znew_key2026-12-21T06:01:43Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(54,'relief.example.org/age_unit.87ffcef353289cfc~note.1','relief.example.org/age_unit.87ffcef353289cfc','age_unit',NULL,'2026-12-21T06:01:45Z','2026-12-21T06:01:45Z','believed_missing','relief.example.org/age_unit.87ffcef353289cfc~note.1relief.example.org/age_unit.87ffcef353289cfc2026-12-21T06:01:45Zage_unit2026-12-21T06:01:45Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(56,'relief.example.org/age_unit.f76082a745a37d5c~note.1','relief.example.org/age_unit.f76082a745a37d5c','age_unit',NULL,'2026-12-21T06:01:45Z','2026-12-21T06:01:45Z','believed_missing','relief.example.org/age_unit.f76082a745a37d5c~note.1relief.example.org/age_unit.f76082a745a37d5c2026-12-21T06:01:45Zage_unit2026-12-21T06:01:45Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(69,'relief.example.org/markup.78f00577404e488a~note.1','relief.example.org/markup.78f00577404e488a','markup',NULL,'2026-12-21T06:01:50Z','2026-12-21T06:01:50Z','believed_missing','relief.example.org/markup.78f00577404e488a~note.1relief.example.org/markup.78f00577404e488a2026-12-21T06:01:50Zmarkup2026-12-21T06:01:50Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(71,'relief.example.org/markup.cf92496186b88f79~note.1','relief.example.org/markup.cf92496186b88f79','markup',NULL,'2026-12-21T06:01:50Z','2026-12-21T06:01:50Z','believed_missing','relief.example.org/markup.cf92496186b88f79~note.1relief.example.org/markup.cf92496186b88f792026-12-21T06:01:50Zmarkup2026-12-21T06:01:50Zbelieved_missingStatus: Missing');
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
INSERT INTO "persons" VALUES(1,'relief.example.org/keyed.A1','keyed',NULL,'2026-12-21T06:01:32Z','2026-12-21T06:01:32Z','2036-12-18T06:01:32Z','live','relief.example.org/keyed.A12026-12-21T06:01:32Z2036-12-18T06:01:32Zkeyed2026-12-21T06:01:32ZAna PruebaAnaPruebaautomated-record-creator: pfif-harvest 0.1.034','keyed.A1',-2530450071128830639,'ana prueba34keyed',2233579130145327710,4979508671584027241,1,'2026-12-21T06:01:32Z','');
INSERT INTO "persons" VALUES(3,'relief.example.org/keyed.A2','keyed',NULL,'2026-12-21T06:01:32Z','2026-12-21T06:01:32Z','2036-12-18T06:01:32Z','live','relief.example.org/keyed.A22026-12-21T06:01:32Z2036-12-18T06:01:32Zkeyed2026-12-21T06:01:32ZLuis EjemploLuisEjemploautomated-record-creator: pfif-harvest 0.1.08','keyed.A2',6081366314615484466,'luis ejemplo8keyed',-6736778720943247553,5719960811224115871,1,'2026-12-21T06:01:32Z','');
INSERT INTO "persons" VALUES(6,'relief.example.org/keyed.A3','keyed',NULL,'2026-12-21T06:01:33Z','2026-12-21T06:01:33Z',NULL,'forgotten','relief.example.org/keyed.A32026-12-21T06:01:33Z2026-12-21T06:01:33Z2026-12-21T06:01:33Z','keyed.A3',-7445746845254912044,NULL,NULL,NULL,0,'','');
INSERT INTO "persons" VALUES(7,'relief.example.org/keyless.9c7624010da7e06a','keyless',NULL,'2026-12-21T06:01:34Z','2026-06-24T04:00:00Z','2036-12-18T06:01:34Z','live','relief.example.org/keyless.9c7624010da7e06a2026-12-21T06:01:34Z2036-12-18T06:01:34Zkeyless2026-06-24T04:00:00ZInés MuestraInésMuestraInes Muestraautomated-record-creator: pfif-harvest 0.1.0female20','keyless.9c7624010da7e06a',7859026432033832098,'ines muestra20f',-5723429087038994835,8919312354297600775,1,'2026-06-24T04:00:00Z','');
INSERT INTO "persons" VALUES(9,'relief.example.org/keyless.a68220e278b31964','keyless',NULL,'2026-12-21T06:01:34Z','2026-06-25T04:00:00Z','2036-12-18T06:01:34Z','live','relief.example.org/keyless.a68220e278b319642026-12-21T06:01:34Z2036-12-18T06:01:34Zkeyless2026-06-25T04:00:00ZRaúl EnsayoRaúlEnsayoRaul Ensayoautomated-record-creator: pfif-harvest 0.1.0male41','keyless.a68220e278b31964',-6191232011416084532,'raul ensayo41m',-1836073049554068534,8919312354297600775,1,'2026-06-25T04:00:00Z','');
INSERT INTO "persons" VALUES(13,'relief.example.org/keyless.733ea58cf2660151','keyless',NULL,'2026-12-21T06:01:35Z','2026-12-21T06:01:35Z',NULL,'forgotten','relief.example.org/keyless.733ea58cf26601512026-12-21T06:01:35Z2026-12-21T06:01:35Z2026-12-21T06:01:35Z','keyless.733ea58cf2660151',3520734749445822923,NULL,NULL,NULL,1,'2026-06-25T04:00:00Z','');
INSERT INTO "persons" VALUES(14,'relief.example.org/composed_status.548a577ed8ac01fb','composed_status',NULL,'2026-12-21T06:01:36Z','2026-12-21T06:01:36Z','2036-12-18T06:01:36Z','live','relief.example.org/composed_status.548a577ed8ac01fb2026-12-21T06:01:36Z2036-12-18T06:01:36Zcomposed_status2026-12-21T06:01:36ZUna SpecimenUnaSpecimenautomated-record-creator: pfif-harvest 0.1.0','composed_status.548a577ed8ac01fb',-5892400015846598941,'una specimen',-5151374147018826410,7377835844592176513,1,'2026-12-21T06:01:36Z','');
INSERT INTO "persons" VALUES(16,'relief.example.org/composed_status.0779e4eedcd34b95','composed_status',NULL,'2026-12-21T06:01:36Z','2026-12-21T06:01:36Z','2036-12-18T06:01:36Z','live','relief.example.org/composed_status.0779e4eedcd34b952026-12-21T06:01:36Z2036-12-18T06:01:36Zcomposed_status2026-12-21T06:01:36ZVic SpecimenVicSpecimenautomated-record-creator: pfif-harvest 0.1.0','composed_status.0779e4eedcd34b95',-522612123863250676,'vic specimen',-5721694892001946252,-6102634325585095102,1,'2026-12-21T06:01:36Z','');
INSERT INTO "persons" VALUES(20,'relief.example.org/composed_status.32a48b04bdc59234','composed_status',NULL,'2026-12-21T06:01:37Z','2026-12-21T06:01:37Z',NULL,'forgotten','relief.example.org/composed_status.32a48b04bdc592342026-12-21T06:01:37Z2026-12-21T06:01:37Z2026-12-21T06:01:37Z','composed_status.32a48b04bdc59234',-1270928296973725076,NULL,NULL,NULL,1,'2026-12-21T06:01:36Z','');
INSERT INTO "persons" VALUES(21,'relief.example.org/pfif_names.1','pfif_names',NULL,'2026-12-21T06:01:37Z','2026-12-21T06:01:37Z','2036-12-18T06:01:37Z','live','relief.example.org/pfif_names.12026-12-21T06:01:37Z2036-12-18T06:01:37Zpfif_names2026-12-21T06:01:37ZIda Modeloautomated-record-creator: pfif-harvest 0.1.030','pfif_names.1',3615778042626830510,'ida modelo30keyed',2886620840921761336,-8562258942886850682,1,'2026-12-21T06:01:37Z','');
INSERT INTO "persons" VALUES(25,'relief.example.org/pfif_names.2','pfif_names',NULL,'2026-12-21T06:01:38Z','2026-12-21T06:01:38Z',NULL,'forgotten','relief.example.org/pfif_names.22026-12-21T06:01:38Z2026-12-21T06:01:38Z2026-12-21T06:01:38Z','pfif_names.2',3482638310961647434,NULL,NULL,NULL,1,'2026-12-21T06:01:37Z','');
INSERT INTO "persons" VALUES(26,'relief.example.org/half_name.778d3533d2d3037f','half_name',NULL,'2026-12-21T06:01:39Z','2026-12-21T06:01:39Z','2036-12-18T06:01:39Z','live','relief.example.org/half_name.778d3533d2d3037f2026-12-21T06:01:39Z2036-12-18T06:01:39Zhalf_name2026-12-21T06:01:39ZTestwoodTestwoodautomated-record-creator: pfif-harvest 0.1.038','half_name.778d3533d2d3037f',-7016679932045991504,'testwood38',6115469604719623376,-6102634325585095102,1,'2026-12-21T06:01:39Z','');
INSERT INTO "persons" VALUES(28,'relief.example.org/half_name.cbe8edb59fad322f','half_name',NULL,'2026-12-21T06:01:39Z','2026-12-21T06:01:39Z','2036-12-18T06:01:39Z','live','relief.example.org/half_name.cbe8edb59fad322f2026-12-21T06:01:39Z2036-12-18T06:01:39Zhalf_name2026-12-21T06:01:39ZTestwoodTestwoodautomated-record-creator: pfif-harvest 0.1.035','half_name.cbe8edb59fad322f',-4071653963419167168,'testwood35',4198020731956044699,-6102634325585095102,1,'2026-12-21T06:01:39Z','');
INSERT INTO "persons" VALUES(30,'relief.example.org/half_name.b37d857b9cda3ade','half_name',NULL,'2026-12-21T06:01:39Z','2026-12-21T06:01:39Z','2036-12-18T06:01:39Z','live','relief.example.org/half_name.b37d857b9cda3ade2026-12-21T06:01:39Z2036-12-18T06:01:39Zhalf_name2026-12-21T06:01:39ZSamplebySamplebyautomated-record-creator: pfif-harvest 0.1.09','half_name.b37d857b9cda3ade',-8878432751347781283,'sampleby9',2389588759432476336,-6102634325585095102,1,'2026-12-21T06:01:39Z','');
INSERT INTO "persons" VALUES(32,'relief.example.org/half_name.b37d857b9cda3ade~2','half_name',NULL,'2026-12-21T06:01:39Z','2026-12-21T06:01:39Z','2036-12-18T06:01:39Z','live','relief.example.org/half_name.b37d857b9cda3ade~22026-12-21T06:01:39Z2036-12-18T06:01:39Zhalf_name2026-12-21T06:01:39ZSamplebySamplebyautomated-record-creator: pfif-harvest 0.1.09','half_name.b37d857b9cda3ade',-6665243596026803187,'sampleby9',2389588759432476336,-6102634325585095102,1,'2026-12-21T06:01:39Z','');
INSERT INTO "persons" VALUES(36,'relief.example.org/half_name.12bfbc7c401b65c4','half_name',NULL,'2026-12-21T06:01:40Z','2026-12-21T06:01:40Z',NULL,'forgotten','relief.example.org/half_name.12bfbc7c401b65c42026-12-21T06:01:40Z2026-12-21T06:01:40Z2026-12-21T06:01:40Z','half_name.12bfbc7c401b65c4',-3057297549399526231,NULL,NULL,NULL,1,'2026-12-21T06:01:39Z','');
INSERT INTO "persons" VALUES(37,'relief.example.org/more_facts.2a7697a78136e9cf','more_facts',NULL,'2026-12-21T06:01:41Z','2026-12-21T06:01:41Z','2036-12-18T06:01:41Z','live','relief.example.org/more_facts.2a7697a78136e9cf2026-12-21T06:01:41Z2036-12-18T06:01:41Zmore_facts2026-12-21T06:01:41ZAl FakeleyAlFakeleyautomated-record-creator: pfif-harvest 0.1.0male','more_facts.2a7697a78136e9cf',-3224616589732378512,'al fakeleymale',-7921896243891618203,-6102634325585095102,1,'2026-12-21T06:01:41Z','');
INSERT INTO "persons" VALUES(39,'relief.example.org/more_facts.2a7697a78136e9cf~2','more_facts',NULL,'2026-12-21T06:01:41Z','2026-12-21T06:01:41Z','2036-12-18T06:01:41Z','live','relief.example.org/more_facts.2a7697a78136e9cf~22026-12-21T06:01:41Z2036-12-18T06:01:41Zmore_facts2026-12-21T06:01:41ZAl FakeleyAlFakeleyautomated-record-creator: pfif-harvest 0.1.0male','more_facts.2a7697a78136e9cf',-5410678583784844290,'al fakeleymale',-7921896243891618203,-1055435641329626410,1,'2026-12-21T06:01:41Z','');
INSERT INTO "persons" VALUES(41,'relief.example.org/more_facts.39301a19a539bd21','more_facts',NULL,'2026-12-21T06:01:41Z','2026-12-21T06:01:41Z','2036-12-18T06:01:41Z','live','relief.example.org/more_facts.39301a19a539bd212026-12-21T06:01:41Z2036-12-18T06:01:41Zmore_facts2026-12-21T06:01:41ZDi QuillbyDiQuillbyautomated-record-creator: pfif-harvest 0.1.0female','more_facts.39301a19a539bd21',-2617758070728315502,'di quillbyfemale',-6026807042220943238,-6102634325585095102,1,'2026-12-21T06:01:41Z','');
INSERT INTO "persons" VALUES(45,'relief.example.org/more_facts.3be643793a79fa43','more_facts',NULL,'2026-12-21T06:01:42Z','2026-12-21T06:01:42Z',NULL,'forgotten','relief.example.org/more_facts.3be643793a79fa432026-12-21T06:01:42Z2026-12-21T06:01:42Z2026-12-21T06:01:42Z','more_facts.3be643793a79fa43',-1290645140044354307,NULL,NULL,NULL,1,'2026-12-21T06:01:41Z','');
INSERT INTO "persons" VALUES(46,'relief.example.org/new_key.e756a02df0798776','new_key',NULL,'2026-12-21T06:01:43Z','2026-12-21T06:01:43Z','2036-12-18T06:01:43Z','live','relief.example.org/new_key.e756a02df07987762026-12-21T06:01:43Z2036-12-18T06:01:43Znew_key2026-12-21T06:01:43ZFlo AshgroveFloAshgroveautomated-record-creator: pfif-harvest 0.1.0','new_key.e756a02df0798776',3730430157287264099,'flo ashgrove',-7683525135355559501,-6102634325585095102,1,'2026-12-21T06:01:43Z','');
INSERT INTO "persons" VALUES(48,'relief.example.org/new_key.1fab67ae38fccbe6','new_key',NULL,'2026-12-21T06:01:43Z','2026-12-21T06:01:43Z','2036-12-18T06:01:43Z','live','relief.example.org/new_key.1fab67ae38fccbe62026-12-21T06:01:43Z2036-12-18T06:01:43Znew_key2026-12-21T06:01:43ZGus DrummelGusDrummelautomated-record-creator: pfif-harvest 0.1.0','new_key.1fab67ae38fccbe6',-4130160070079130981,'gus drummel',-1006964125836481753,-6102634325585095102,1,'2026-12-21T06:01:43Z','');
INSERT INTO "persons" VALUES(52,'relief.example.org/new_key.841d7b60e42478d0','new_key',NULL,'2026-12-21T06:01:44Z','2026-12-21T06:01:44Z',NULL,'forgotten','relief.example.org/new_key.841d7b60e42478d02026-12-21T06:01:44Z2026-12-21T06:01:44Z2026-12-21T06:01:44Z','new_key.841d7b60e42478d0',6624925325952109675,NULL,NULL,NULL,1,'2026-12-21T06:01:43Z','');
INSERT INTO "persons" VALUES(53,'relief.example.org/age_unit.87ffcef353289cfc','age_unit',NULL,'2026-12-21T06:01:45Z','2026-12-21T06:01:45Z','2036-12-18T06:01:45Z','live','relief.example.org/age_unit.87ffcef353289cfc2026-12-21T06:01:45Z2036-12-18T06:01:45Zage_unit2026-12-21T06:01:45ZIvy PenhallowIvyPenhallowautomated-record-creator: pfif-harvest 0.1.08','age_unit.87ffcef353289cfc',-2175759355035179868,'ivy penhallow8',8983962127552490854,-6102634325585095102,1,'2026-12-21T06:01:45Z','');
INSERT INTO "persons" VALUES(55,'relief.example.org/age_unit.f76082a745a37d5c','age_unit',NULL,'2026-12-21T06:01:45Z','2026-12-21T06:01:45Z','2036-12-18T06:01:45Z','live','relief.example.org/age_unit.f76082a745a37d5c2026-12-21T06:01:45Z2036-12-18T06:01:45Zage_unit2026-12-21T06:01:45ZJo PenhallowJoPenhallowautomated-record-creator: pfif-harvest 0.1.045','age_unit.f76082a745a37d5c',7299427650708656693,'jo penhallow45',3329164710174029838,-6102634325585095102,1,'2026-12-21T06:01:45Z','');
INSERT INTO "persons" VALUES(59,'relief.example.org/age_unit.ae09d0a727e1d73c','age_unit',NULL,'2026-12-21T06:01:46Z','2026-12-21T06:01:46Z',NULL,'forgotten','relief.example.org/age_unit.ae09d0a727e1d73c2026-12-21T06:01:46Z2026-12-21T06:01:46Z2026-12-21T06:01:46Z','age_unit.ae09d0a727e1d73c',2798790286082897150,NULL,NULL,NULL,1,'2026-12-21T06:01:45Z','');
INSERT INTO "persons" VALUES(60,'relief.example.org/national_key.900000019','national_key',NULL,'2026-12-21T06:01:46Z','2026-12-21T06:01:46Z','2036-12-18T06:01:46Z','live','relief.example.org/national_key.9000000192026-12-21T06:01:46Z2036-12-18T06:01:46Znational_key2026-12-21T06:01:46ZSami TajribiSamiTajribiautomated-record-creator: pfif-harvest 0.1.043','national_key.900000019',6068361557267653769,'sami tajribi43keyed',-1660143007766533964,NULL,0,'','');
INSERT INTO "persons" VALUES(61,'relief.example.org/national_key.900000027','national_key',NULL,'2026-12-21T06:01:46Z','2026-12-21T06:01:46Z','2036-12-18T06:01:46Z','live','relief.example.org/national_key.9000000272026-12-21T06:01:46Z2036-12-18T06:01:46Znational_key2026-12-21T06:01:46ZLayla WahmiLaylaWahmiautomated-record-creator: pfif-harvest 0.1.012','national_key.900000027',5985191144392887611,'layla wahmi12keyed',1271658606335855601,NULL,0,'','');
INSERT INTO "persons" VALUES(63,'relief.example.org/national_key.400000030','national_key',NULL,'2026-12-21T06:01:47Z','2026-12-21T06:01:47Z',NULL,'forgotten','relief.example.org/national_key.4000000302026-12-21T06:01:47Z2026-12-21T06:01:47Z2026-12-21T06:01:47Z','national_key.400000030',-3524481755607861594,NULL,NULL,NULL,0,'','');
INSERT INTO "persons" VALUES(64,'relief.example.org/ditto.c68c79d11c77e5dd','ditto',NULL,'2026-12-21T06:01:48Z','2026-12-21T06:01:48Z','2036-12-18T06:01:48Z','live','relief.example.org/ditto.c68c79d11c77e5dd2026-12-21T06:01:48Z2036-12-18T06:01:48Zditto2026-12-21T06:01:48ZLee FictiveLeeFictiveautomated-record-creator: pfif-harvest 0.1.072Mocktown','ditto.c68c79d11c77e5dd',6411495064771055618,'lee fictive72mocktown',7398034952685261478,NULL,0,'','');
INSERT INTO "persons" VALUES(65,'relief.example.org/ditto.25706b93a14994a4','ditto',NULL,'2026-12-21T06:01:48Z','2026-12-21T06:01:48Z','2036-12-18T06:01:48Z','live','relief.example.org/ditto.25706b93a14994a42026-12-21T06:01:48Z2036-12-18T06:01:48Zditto2026-12-21T06:01:48ZMay FictiveMayFictiverelief.example.org/age: under 10
automated-record-creator: pfif-harvest 0.1.0〃','ditto.25706b93a14994a4',-9131825012506052345,'may fictiveunder 10〃',-4459449699851127183,NULL,0,'','');
INSERT INTO "persons" VALUES(67,'relief.example.org/ditto.74dfa08dffa4deb1','ditto',NULL,'2026-12-21T06:01:49Z','2026-12-21T06:01:49Z',NULL,'forgotten','relief.example.org/ditto.74dfa08dffa4deb12026-12-21T06:01:49Z2026-12-21T06:01:49Z2026-12-21T06:01:49Z','ditto.74dfa08dffa4deb1',-5243522372758364434,NULL,NULL,NULL,0,'','');
INSERT INTO "persons" VALUES(68,'relief.example.org/markup.78f00577404e488a','markup',NULL,'2026-12-21T06:01:50Z','2026-12-21T06:01:50Z','2036-12-18T06:01:50Z','live','relief.example.org/markup.78f00577404e488a2026-12-21T06:01:50Z2036-12-18T06:01:50Zmarkup2026-12-21T06:01:50Z**Oda Inventada****OdaInventada**automated-record-creator: pfif-harvest 0.1.030','markup.78f00577404e488a',116965380963845714,'**oda inventada**30',4524986787944662830,-6102634325585095102,1,'2026-12-21T06:01:50Z','');
INSERT INTO "persons" VALUES(70,'relief.example.org/markup.cf92496186b88f79','markup',NULL,'2026-12-21T06:01:50Z','2026-12-21T06:01:50Z','2036-12-18T06:01:50Z','live','relief.example.org/markup.cf92496186b88f792026-12-21T06:01:50Z2036-12-18T06:01:50Zmarkup2026-12-21T06:01:50Z<b>Pia Supuesta</b><b>PiaSupuesta</b>automated-record-creator: pfif-harvest 0.1.040','markup.cf92496186b88f79',-1000130369981890166,'<b>pia supuesta</b>40',2532861156712538970,-6102634325585095102,1,'2026-12-21T06:01:50Z','');
INSERT INTO "persons" VALUES(74,'relief.example.org/markup.5543834b32f5d7ac','markup',NULL,'2026-12-21T06:01:51Z','2026-12-21T06:01:51Z',NULL,'forgotten','relief.example.org/markup.5543834b32f5d7ac2026-12-21T06:01:51Z2026-12-21T06:01:51Z2026-12-21T06:01:51Z','markup.5543834b32f5d7ac',7385971954300326212,NULL,NULL,NULL,1,'2026-12-21T06:01:50Z','');
INSERT INTO "persons" VALUES(75,'relief.example.org/new_language.9998e4bdb4bc0cbe','new_language',NULL,'2026-12-21T06:01:52Z','2026-12-21T06:01:52Z','2036-12-18T06:01:52Z','live','relief.example.org/new_language.9998e4bdb4bc0cbe2026-12-21T06:01:52Z2036-12-18T06:01:52Znew_language2026-12-21T06:01:52ZProbstautomated-record-creator: pfif-harvest 0.1.0female','new_language.9998e4bdb4bc0cbe',8191108578845366116,'probstw',-3921295539920685196,NULL,0,'','');
INSERT INTO "persons" VALUES(76,'relief.example.org/new_language.be1b264f5b62a5e2','new_language',NULL,'2026-12-21T06:01:52Z','2026-12-21T06:01:52Z','2036-12-18T06:01:52Z','live','relief.example.org/new_language.be1b264f5b62a5e22026-12-21T06:01:52Z2036-12-18T06:01:52Znew_language2026-12-21T06:01:52ZProbstautomated-record-creator: pfif-harvest 0.1.0male','new_language.be1b264f5b62a5e2',1700028675831455031,'probstm',-7756987910799267996,NULL,0,'','');
INSERT INTO "persons" VALUES(78,'relief.example.org/new_language.42df71924c5c2cc1','new_language',NULL,'2026-12-21T06:01:53Z','2026-12-21T06:01:53Z',NULL,'forgotten','relief.example.org/new_language.42df71924c5c2cc12026-12-21T06:01:53Z2026-12-21T06:01:53Z2026-12-21T06:01:53Z','new_language.42df71924c5c2cc1',-3094149207582107675,NULL,NULL,NULL,0,'','');
INSERT INTO "persons" VALUES(79,'relief.example.org/bikram_sambat.1d7d1d39f4878e30','bikram_sambat',NULL,'2026-12-21T06:01:54Z','2026-12-21T06:01:54Z','2036-12-18T06:01:54Z','live','relief.example.org/bikram_sambat.1d7d1d39f4878e302026-12-21T06:01:54Z2036-12-18T06:01:54Zbikram_sambat2026-12-21T06:01:54ZHari NamunaHariNamunaautomated-record-creator: pfif-harvest 0.1.02015-04-12','bikram_sambat.1d7d1d39f4878e30',-7205769861807273178,'hari namuna2015-04-12',4740495907908825331,NULL,0,'','');
INSERT INTO "persons" VALUES(80,'relief.example.org/bikram_sambat.fc6fa8e2eea2cac5','bikram_sambat',NULL,'2026-12-21T06:01:54Z','2026-12-21T06:01:54Z','2036-12-18T06:01:54Z','live','relief.example.org/bikram_sambat.fc6fa8e2eea2cac52026-12-21T06:01:54Z2036-12-18T06:01:54Zbikram_sambat2026-12-21T06:01:54ZSita NamunaSitaNamunaautomated-record-creator: pfif-harvest 0.1.02018-01-20','bikram_sambat.fc6fa8e2eea2cac5',3310629917186873230,'sita namuna2018-01-20',2248793745139486923,NULL,0,'','');
INSERT INTO "persons" VALUES(82,'relief.example.org/bikram_sambat.76406031301566ac','bikram_sambat',NULL,'2026-12-21T06:01:54Z','2026-12-21T06:01:55Z',NULL,'forgotten','relief.example.org/bikram_sambat.76406031301566ac2026-12-21T06:01:54Z2026-12-21T06:01:54Z2026-12-21T06:01:55Z','bikram_sambat.76406031301566ac',787059767127129833,NULL,NULL,NULL,0,'','');
INSERT INTO "persons" VALUES(83,'relief.example.org/buddhist_era.c83267bafa0fceb3','buddhist_era',NULL,'2026-12-21T06:01:55Z','2026-12-21T06:01:55Z','2036-12-18T06:01:55Z','live','relief.example.org/buddhist_era.c83267bafa0fceb32026-12-21T06:01:55Z2036-12-18T06:01:55Zbuddhist_era2026-12-21T06:01:55ZMali TuayangMaliTuayangrelief.example.org/date_of_birth: 14/3/2523
automated-record-creator: pfif-harvest 0.1.0','buddhist_era.c83267bafa0fceb3',2169451299619102877,'mali tuayang14/3/2523',3449099171598926104,NULL,0,'','');
INSERT INTO "persons" VALUES(84,'relief.example.org/buddhist_era.901449d9c3488b8e','buddhist_era',NULL,'2026-12-21T06:01:55Z','2026-12-21T06:01:55Z','2036-12-18T06:01:55Z','live','relief.example.org/buddhist_era.901449d9c3488b8e2026-12-21T06:01:55Z2036-12-18T06:01:55Zbuddhist_era2026-12-21T06:01:55ZNiran TuayangNiranTuayangrelief.example.org/date_of_birth: 15/3/2530
automated-record-creator: pfif-harvest 0.1.0','buddhist_era.901449d9c3488b8e',-7170175335260174585,'niran tuayang15/3/2530',-7822509527726294708,NULL,0,'','');
INSERT INTO "persons" VALUES(86,'relief.example.org/buddhist_era.3b24af96d6ec0535','buddhist_era',NULL,'2026-12-21T06:01:56Z','2026-12-21T06:01:56Z',NULL,'forgotten','relief.example.org/buddhist_era.3b24af96d6ec05352026-12-21T06:01:56Z2026-12-21T06:01:56Z2026-12-21T06:01:56Z','buddhist_era.3b24af96d6ec0535',-7438248986836623319,NULL,NULL,NULL,0,'','');
INSERT INTO "persons" VALUES(87,'relief.example.org/year_first.823848eccad970e2','year_first',NULL,'2026-12-21T06:01:57Z','2026-12-21T06:01:57Z','2036-12-18T06:01:57Z','live','relief.example.org/year_first.823848eccad970e22026-12-21T06:01:57Z2036-12-18T06:01:57Zyear_first2026-12-21T06:01:57ZAki MihonAkiMihonautomated-record-creator: pfif-harvest 0.1.02002-01-24','year_first.823848eccad970e2',300928755868306958,'aki mihon2002-01-24',-8487367702585152775,NULL,0,'','');
INSERT INTO "persons" VALUES(88,'relief.example.org/year_first.583ff49c1753e421','year_first',NULL,'2026-12-21T06:01:57Z','2026-12-21T06:01:57Z','2036-12-18T06:01:57Z','live','relief.example.org/year_first.583ff49c1753e4212026-12-21T06:01:57Z2036-12-18T06:01:57Zyear_first2026-12-21T06:01:57ZBun MihonBunMihonautomated-record-creator: pfif-harvest 0.1.02006-05-23','year_first.583ff49c1753e421',-6897999796230706056,'bun mihon2006-05-23',2859732927516747623,NULL,0,'','');
INSERT INTO "persons" VALUES(90,'relief.example.org/year_first.02628b75fc5f58ae','year_first',NULL,'2026-12-21T06:01:58Z','2026-12-21T06:01:58Z',NULL,'forgotten','relief.example.org/year_first.02628b75fc5f58ae2026-12-21T06:01:58Z2026-12-21T06:01:58Z2026-12-21T06:01:58Z','year_first.02628b75fc5f58ae',4885506950940424068,NULL,NULL,NULL,0,'','');
INSERT INTO "persons" VALUES(91,'relief.example.org/birth_in_parts.2e20539e9d056827','birth_in_parts',NULL,'2026-12-21T06:01:59Z','2026-12-21T06:01:59Z','2036-12-18T06:01:59Z','live','relief.example.org/birth_in_parts.2e20539e9d0568272026-12-21T06:01:59Z2036-12-18T06:01:59Zbirth_in_parts2026-12-21T06:01:59ZQuin PartlyQuinPartlyautomated-record-creator: pfif-harvest 0.1.01961','birth_in_parts.2e20539e9d056827',970951435658661171,'quin partly1961',-4526249573934617455,NULL,0,'','');
INSERT INTO "persons" VALUES(92,'relief.example.org/birth_in_parts.c91a052e67ec6ef6','birth_in_parts',NULL,'2026-12-21T06:01:59Z','2026-12-21T06:01:59Z','2036-12-18T06:01:59Z','live','relief.example.org/birth_in_parts.c91a052e67ec6ef62026-12-21T06:01:59Z2036-12-18T06:01:59Zbirth_in_parts2026-12-21T06:01:59ZRae PartlyRaePartlyautomated-record-creator: pfif-harvest 0.1.01970','birth_in_parts.c91a052e67ec6ef6',1003237828296248361,'rae partly1970',8452771235748207445,NULL,0,'','');
INSERT INTO "persons" VALUES(94,'relief.example.org/birth_in_parts.ea7c24ac6f5f2ec0','birth_in_parts',NULL,'2026-12-21T06:01:59Z','2026-12-21T06:02:00Z',NULL,'forgotten','relief.example.org/birth_in_parts.ea7c24ac6f5f2ec02026-12-21T06:01:59Z2026-12-21T06:01:59Z2026-12-21T06:02:00Z','birth_in_parts.ea7c24ac6f5f2ec0',-3017576637046418705,NULL,NULL,NULL,0,'','');
INSERT INTO "persons" VALUES(95,'relief.example.org/more_words.efdfc6c797c5f20a','more_words',NULL,'2026-12-21T06:02:00Z','2026-12-21T06:02:00Z','2036-12-18T06:02:00Z','live','relief.example.org/more_words.efdfc6c797c5f20a2026-12-21T06:02:00Z2036-12-18T06:02:00Zmore_words2026-12-21T06:02:00ZTea SupuestaTeaSupuestarelief.example.org/age: entre 40 y 45
automated-record-creator: pfif-harvest 0.1.0','more_words.efdfc6c797c5f20a',-6598625221090474633,'tea supuestaentre 40 y 45',1097346754990272552,NULL,0,'','');
INSERT INTO "persons" VALUES(96,'relief.example.org/more_words.e920781b72075f00','more_words',NULL,'2026-12-21T06:02:00Z','2026-12-21T06:02:00Z','2036-12-18T06:02:00Z','live','relief.example.org/more_words.e920781b72075f002026-12-21T06:02:00Z2036-12-18T06:02:00Zmore_words2026-12-21T06:02:00ZUma Supuesta, ubicadasubicadasUma Supuestarelief.example.org/age: newborn
automated-record-creator: pfif-harvest 0.1.0','more_words.e920781b72075f00',-3406299388920595917,'ubicadas uma supuestanewborn',-3166847232923247798,NULL,0,'','');
INSERT INTO "persons" VALUES(98,'relief.example.org/more_words.70f4a44414d65b28','more_words',NULL,'2026-12-21T06:02:01Z','2026-12-21T06:02:01Z',NULL,'forgotten','relief.example.org/more_words.70f4a44414d65b282026-12-21T06:02:01Z2026-12-21T06:02:01Z2026-12-21T06:02:01Z','more_words.70f4a44414d65b28',-8170676231956085262,NULL,NULL,NULL,0,'','');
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
INSERT INTO "remarks" VALUES('composed_status','relief.example.org/composed_status.548a577ed8ac01fb','unknown_words','Found safe at the Civic Center','','composed_status.csv, line 2','2026-12-21T06:01:36Z');
INSERT INTO "remarks" VALUES('half_name','relief.example.org/half_name.b37d857b9cda3ade','clash','half_name.b37d857b9cda3ade','','half_name.csv, line 4','2026-12-21T06:01:39Z');
INSERT INTO "remarks" VALUES('half_name','relief.example.org/half_name.b37d857b9cda3ade~2','clash','half_name.b37d857b9cda3ade','','half_name.csv, line 5','2026-12-21T06:01:39Z');
INSERT INTO "remarks" VALUES('more_facts','relief.example.org/more_facts.2a7697a78136e9cf','clash','more_facts.2a7697a78136e9cf','','more_facts.csv, line 2','2026-12-21T06:01:41Z');
INSERT INTO "remarks" VALUES('more_facts','relief.example.org/more_facts.2a7697a78136e9cf~2','clash','more_facts.2a7697a78136e9cf','','more_facts.csv, line 3','2026-12-21T06:01:41Z');
INSERT INTO "remarks" VALUES('ditto','relief.example.org/ditto.25706b93a14994a4','bad_value','Age is not an age','under 10','ditto.csv, line 3','2026-12-21T06:01:48Z');
INSERT INTO "remarks" VALUES('buddhist_era','relief.example.org/buddhist_era.c83267bafa0fceb3','bad_value','Date of birth is not a possible birth date','14/3/2523','buddhist_era.csv, line 2','2026-12-21T06:01:55Z');
INSERT INTO "remarks" VALUES('buddhist_era','relief.example.org/buddhist_era.901449d9c3488b8e','bad_value','Date of birth is not a possible birth date','15/3/2530','buddhist_era.csv, line 3','2026-12-21T06:01:55Z');
INSERT INTO "remarks" VALUES('more_words','relief.example.org/more_words.efdfc6c797c5f20a','bad_value','Age is not an age','entre 40 y 45','more_words.csv, line 2','2026-12-21T06:02:00Z');
INSERT INTO "remarks" VALUES('more_words','relief.example.org/more_words.e920781b72075f00','bad_value','Age is not an age','newborn','more_words.csv, line 3','2026-12-21T06:02:00Z');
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
INSERT INTO "runs" VALUES(1,'keyed','import','','2026-12-21T06:01:32Z','2026-12-21T06:01:32Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 2}');
INSERT INTO "runs" VALUES(2,'keyless','import','','2026-12-21T06:01:34Z','2026-12-21T06:01:34Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 3}');
INSERT INTO "runs" VALUES(3,'composed_status','import','','2026-12-21T06:01:36Z','2026-12-21T06:01:36Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 3}');
INSERT INTO "runs" VALUES(4,'pfif_names','import','','2026-12-21T06:01:37Z','2026-12-21T06:01:37Z','complete','','{"new": 2, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 2, "persons": 2, "notes": 2}');
INSERT INTO "runs" VALUES(5,'half_name','import','','2026-12-21T06:01:39Z','2026-12-21T06:01:39Z','complete','','{"new": 5, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 5, "persons": 5, "notes": 5}');
INSERT INTO "runs" VALUES(6,'more_facts','import','','2026-12-21T06:01:41Z','2026-12-21T06:01:41Z','complete','','{"new": 4, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 4, "persons": 4, "notes": 4}');
INSERT INTO "runs" VALUES(7,'new_key','import','','2026-12-21T06:01:43Z','2026-12-21T06:01:43Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 3}');
INSERT INTO "runs" VALUES(8,'age_unit','import','','2026-12-21T06:01:45Z','2026-12-21T06:01:45Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 3}');
INSERT INTO "runs" VALUES(9,'national_key','import','','2026-12-21T06:01:46Z','2026-12-21T06:01:46Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 0}');
INSERT INTO "runs" VALUES(10,'ditto','import','','2026-12-21T06:01:48Z','2026-12-21T06:01:48Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 0}');
INSERT INTO "runs" VALUES(11,'markup','import','','2026-12-21T06:01:50Z','2026-12-21T06:01:50Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 3}');
INSERT INTO "runs" VALUES(12,'new_language','import','','2026-12-21T06:01:52Z','2026-12-21T06:01:52Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 0}');
INSERT INTO "runs" VALUES(13,'bikram_sambat','import','','2026-12-21T06:01:53Z','2026-12-21T06:01:54Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 0}');
INSERT INTO "runs" VALUES(14,'buddhist_era','import','','2026-12-21T06:01:55Z','2026-12-21T06:01:55Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 0}');
INSERT INTO "runs" VALUES(15,'year_first','import','','2026-12-21T06:01:57Z','2026-12-21T06:01:57Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 0}');
INSERT INTO "runs" VALUES(16,'birth_in_parts','import','','2026-12-21T06:01:58Z','2026-12-21T06:01:59Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 0}');
INSERT INTO "runs" VALUES(17,'more_words','import','','2026-12-21T06:02:00Z','2026-12-21T06:02:00Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 0}');
CREATE TABLE sources (
	name TEXT NOT NULL, 
	listed INTEGER NOT NULL, 
	PRIMARY KEY (name)
);
INSERT INTO "sources" VALUES('keyed',3);
INSERT INTO "sources" VALUES('keyless',3);
INSERT INTO "sources" VALUES('composed_status',3);
INSERT INTO "sources" VALUES('pfif_names',2);
INSERT INTO "sources" VALUES('half_name',5);
INSERT INTO "sources" VALUES('more_facts',4);
INSERT INTO "sources" VALUES('new_key',3);
INSERT INTO "sources" VALUES('age_unit',3);
INSERT INTO "sources" VALUES('national_key',3);
INSERT INTO "sources" VALUES('ditto',3);
INSERT INTO "sources" VALUES('markup',3);
INSERT INTO "sources" VALUES('new_language',3);
INSERT INTO "sources" VALUES('bikram_sambat',3);
INSERT INTO "sources" VALUES('buddhist_era',3);
INSERT INTO "sources" VALUES('year_first',3);
INSERT INTO "sources" VALUES('birth_in_parts',3);
INSERT INTO "sources" VALUES('more_words',3);
CREATE TABLE suppressions (
	mark BIGINT NOT NULL, 
	source TEXT NOT NULL, 
	is_exact BOOLEAN NOT NULL, 
	traits TEXT NOT NULL, 
	said BIGINT
);
INSERT INTO "suppressions" VALUES(-4058022201364810778,'keyed',0,',,872fdf15535da6f5,,',NULL);
INSERT INTO "suppressions" VALUES(-6132704415117267504,'keyed',1,',,872fdf15535da6f5,,',NULL);
INSERT INTO "suppressions" VALUES(-4853634409516498687,'keyed',0,',,872fdf15535da6f5,,',NULL);
INSERT INTO "suppressions" VALUES(9018552107017911296,'keyed',0,',,872fdf15535da6f5,,',NULL);
INSERT INTO "suppressions" VALUES(804561146671929052,'keyed',0,',,872fdf15535da6f5,,',NULL);
INSERT INTO "suppressions" VALUES(-1769752712817333722,'keyed',0,',,872fdf15535da6f5,,',NULL);
INSERT INTO "suppressions" VALUES(4611578353025359113,'keyed',0,',,872fdf15535da6f5,,',NULL);
INSERT INTO "suppressions" VALUES(6632630141976943038,'keyed',0,',,872fdf15535da6f5,,',NULL);
INSERT INTO "suppressions" VALUES(-5145863872819569991,'keyed',0,',,872fdf15535da6f5,,',NULL);
INSERT INTO "suppressions" VALUES(8067020507627242151,'keyed',0,',,872fdf15535da6f5,,',NULL);
INSERT INTO "suppressions" VALUES(-2632575770446250869,'keyed',0,',,872fdf15535da6f5,,',NULL);
INSERT INTO "suppressions" VALUES(3318586845989177723,'keyless',0,',,de7c2f718278c460,b88444c67f56a7ea,',8919312354297600775);
INSERT INTO "suppressions" VALUES(-5485911903907469497,'keyless',0,',,de7c2f718278c460,b88444c67f56a7ea,',8919312354297600775);
INSERT INTO "suppressions" VALUES(-8657306728939714310,'keyless',0,',,de7c2f718278c460,b88444c67f56a7ea,',8919312354297600775);
INSERT INTO "suppressions" VALUES(3384811388259250461,'keyless',0,',,de7c2f718278c460,b88444c67f56a7ea,',8919312354297600775);
INSERT INTO "suppressions" VALUES(6148819776239094051,'keyless',0,',,de7c2f718278c460,b88444c67f56a7ea,',8919312354297600775);
INSERT INTO "suppressions" VALUES(3046069678015666261,'keyless',0,',,de7c2f718278c460,b88444c67f56a7ea,',8919312354297600775);
INSERT INTO "suppressions" VALUES(-4797387979970694704,'keyless',0,',,de7c2f718278c460,b88444c67f56a7ea,',8919312354297600775);
INSERT INTO "suppressions" VALUES(-7115453659200619194,'keyless',1,',,de7c2f718278c460,b88444c67f56a7ea,',8919312354297600775);
INSERT INTO "suppressions" VALUES(-9091367605332855545,'keyless',0,',,de7c2f718278c460,b88444c67f56a7ea,',8919312354297600775);
INSERT INTO "suppressions" VALUES(-7527866845660874646,'keyless',0,',,de7c2f718278c460,b88444c67f56a7ea,',8919312354297600775);
INSERT INTO "suppressions" VALUES(-5036127774621106135,'keyless',0,',,de7c2f718278c460,b88444c67f56a7ea,',8919312354297600775);
INSERT INTO "suppressions" VALUES(-4286093585657840241,'composed_status',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(7431037500811515934,'composed_status',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-3556802979651496157,'composed_status',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-7265645730746865173,'composed_status',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-634470198332246154,'composed_status',1,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-1380010732363454066,'composed_status',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-6347842510611034185,'composed_status',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(2397402538948275347,'composed_status',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(7264405762491870329,'composed_status',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(7370503663612578627,'composed_status',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(5196787443686637227,'composed_status',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(8840188372275170952,'pfif_names',0,',,4586ff9b7e4f789b,,',-8562258942886850682);
INSERT INTO "suppressions" VALUES(-944898685532539792,'pfif_names',0,',,4586ff9b7e4f789b,,',-8562258942886850682);
INSERT INTO "suppressions" VALUES(-8905785850487878681,'pfif_names',0,',,4586ff9b7e4f789b,,',-8562258942886850682);
INSERT INTO "suppressions" VALUES(5448956824148992543,'pfif_names',0,',,4586ff9b7e4f789b,,',-8562258942886850682);
INSERT INTO "suppressions" VALUES(5514657280122578323,'pfif_names',0,',,4586ff9b7e4f789b,,',-8562258942886850682);
INSERT INTO "suppressions" VALUES(363305297771767351,'pfif_names',0,',,4586ff9b7e4f789b,,',-8562258942886850682);
INSERT INTO "suppressions" VALUES(6135830905428138643,'pfif_names',0,',,4586ff9b7e4f789b,,',-8562258942886850682);
INSERT INTO "suppressions" VALUES(-4082994005497492546,'pfif_names',0,',,4586ff9b7e4f789b,,',-8562258942886850682);
INSERT INTO "suppressions" VALUES(4047096487041091360,'pfif_names',0,',,4586ff9b7e4f789b,,',-8562258942886850682);
INSERT INTO "suppressions" VALUES(-7856826622733605007,'pfif_names',0,',,4586ff9b7e4f789b,,',-8562258942886850682);
INSERT INTO "suppressions" VALUES(-4438851020658130520,'pfif_names',0,',,4586ff9b7e4f789b,,',-8562258942886850682);
INSERT INTO "suppressions" VALUES(3024192890316724143,'pfif_names',1,',,4586ff9b7e4f789b,,',-8562258942886850682);
INSERT INTO "suppressions" VALUES(1887294455833541133,'half_name',0,',,8648d5cbe2409d05,,',-1055435641329626410);
INSERT INTO "suppressions" VALUES(-5721544404856498421,'half_name',0,',,8648d5cbe2409d05,,',-1055435641329626410);
INSERT INTO "suppressions" VALUES(3534514097629908386,'half_name',0,',,8648d5cbe2409d05,,',-1055435641329626410);
INSERT INTO "suppressions" VALUES(-6263964864665423732,'half_name',0,',,8648d5cbe2409d05,,',-1055435641329626410);
INSERT INTO "suppressions" VALUES(-7652334179341322882,'half_name',0,',,8648d5cbe2409d05,,',-1055435641329626410);
INSERT INTO "suppressions" VALUES(4734843701584672887,'half_name',0,',,8648d5cbe2409d05,,',-1055435641329626410);
INSERT INTO "suppressions" VALUES(2521090757771255670,'half_name',1,',,8648d5cbe2409d05,,',-1055435641329626410);
INSERT INTO "suppressions" VALUES(8867835658791978547,'half_name',0,',,8648d5cbe2409d05,,',-1055435641329626410);
INSERT INTO "suppressions" VALUES(5102893560895054220,'half_name',0,',,8648d5cbe2409d05,,',-1055435641329626410);
INSERT INTO "suppressions" VALUES(-6766053049022033817,'half_name',0,',,8648d5cbe2409d05,,',-1055435641329626410);
INSERT INTO "suppressions" VALUES(-8768756254876729696,'more_facts',0,',,,22eafbb1e02a929a,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(6440954714436329150,'more_facts',0,',,,22eafbb1e02a929a,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-5822237044353306091,'more_facts',0,',,,22eafbb1e02a929a,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(4606081396009408440,'more_facts',0,',,,22eafbb1e02a929a,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(7027493497353100876,'more_facts',1,',,,22eafbb1e02a929a,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(7776709944940998370,'more_facts',0,',,,22eafbb1e02a929a,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-5428133473538792092,'more_facts',0,',,,22eafbb1e02a929a,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(1858283281071061029,'more_facts',0,',,,22eafbb1e02a929a,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(4407526832772853675,'more_facts',0,',,,22eafbb1e02a929a,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-1782363732085206786,'more_facts',0,',,,22eafbb1e02a929a,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-4824969129521410640,'new_key',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(3617780670618393472,'new_key',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-2980918939452148958,'new_key',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-5556429505756235362,'new_key',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-3587263662169153959,'new_key',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-8535869939482642541,'new_key',1,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(113395562429271107,'new_key',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(2931705166494199986,'new_key',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-2165810907260098142,'new_key',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(729984312727695107,'new_key',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-2321880945671791872,'new_key',0,',,,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-1437968187479860841,'age_unit',0,',,a0df9ddf3ac49a31,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-5587025141137495866,'age_unit',0,',,a0df9ddf3ac49a31,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-4020056514671199495,'age_unit',0,',,a0df9ddf3ac49a31,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-5312576281556900783,'age_unit',0,',,a0df9ddf3ac49a31,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-6883296758616593786,'age_unit',0,',,a0df9ddf3ac49a31,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-6696960194868942292,'age_unit',0,',,a0df9ddf3ac49a31,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-3031111072321591431,'age_unit',0,',,a0df9ddf3ac49a31,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-5269952649598825211,'age_unit',0,',,a0df9ddf3ac49a31,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(8818795158270336096,'age_unit',0,',,a0df9ddf3ac49a31,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-7626746312955383652,'age_unit',0,',,a0df9ddf3ac49a31,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-1124179178781046471,'age_unit',1,',,a0df9ddf3ac49a31,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(2085973809541665577,'age_unit',0,',,a0df9ddf3ac49a31,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(5122771693681931871,'national_key',1,',,06ae57be01dc4603,,',NULL);
INSERT INTO "suppressions" VALUES(5731556799672457883,'national_key',0,',,06ae57be01dc4603,,',NULL);
INSERT INTO "suppressions" VALUES(5479687507177051341,'national_key',0,',,06ae57be01dc4603,,',NULL);
INSERT INTO "suppressions" VALUES(-8478608602925028488,'national_key',0,',,06ae57be01dc4603,,',NULL);
INSERT INTO "suppressions" VALUES(-5503419324190215243,'national_key',0,',,06ae57be01dc4603,,',NULL);
INSERT INTO "suppressions" VALUES(-1818821837418668608,'national_key',0,',,06ae57be01dc4603,,',NULL);
INSERT INTO "suppressions" VALUES(4514476798712069256,'national_key',0,',,06ae57be01dc4603,,',NULL);
INSERT INTO "suppressions" VALUES(-5253008087370623668,'national_key',0,',,06ae57be01dc4603,,',NULL);
INSERT INTO "suppressions" VALUES(-7297333627980683981,'national_key',0,',,06ae57be01dc4603,,',NULL);
INSERT INTO "suppressions" VALUES(7449248403155112707,'national_key',0,',,06ae57be01dc4603,,',NULL);
INSERT INTO "suppressions" VALUES(-7303653955202088867,'national_key',0,',,06ae57be01dc4603,,',NULL);
INSERT INTO "suppressions" VALUES(7269142569671154814,'national_key',0,',,06ae57be01dc4603,,',NULL);
INSERT INTO "suppressions" VALUES(2492979192400680872,'ditto',0,',,b2fafc310d239697,,687a1c72e1036942',NULL);
INSERT INTO "suppressions" VALUES(8319237525231006075,'ditto',0,',,b2fafc310d239697,,687a1c72e1036942',NULL);
INSERT INTO "suppressions" VALUES(-7212973132750924041,'ditto',0,',,b2fafc310d239697,,687a1c72e1036942',NULL);
INSERT INTO "suppressions" VALUES(581820311792227690,'ditto',0,',,b2fafc310d239697,,687a1c72e1036942',NULL);
INSERT INTO "suppressions" VALUES(1864838585768881527,'ditto',0,',,b2fafc310d239697,,687a1c72e1036942',NULL);
INSERT INTO "suppressions" VALUES(6627155271695398783,'ditto',0,',,b2fafc310d239697,,687a1c72e1036942',NULL);
INSERT INTO "suppressions" VALUES(-9051574808346590632,'ditto',0,',,b2fafc310d239697,,687a1c72e1036942',NULL);
INSERT INTO "suppressions" VALUES(-4552971003450783251,'ditto',1,',,b2fafc310d239697,,687a1c72e1036942',NULL);
INSERT INTO "suppressions" VALUES(2371996125717143335,'ditto',0,',,b2fafc310d239697,,687a1c72e1036942',NULL);
INSERT INTO "suppressions" VALUES(2506854626212583969,'ditto',0,',,b2fafc310d239697,,687a1c72e1036942',NULL);
INSERT INTO "suppressions" VALUES(1011791771026620678,'ditto',0,',,b2fafc310d239697,,687a1c72e1036942',NULL);
INSERT INTO "suppressions" VALUES(-919989211894251988,'markup',0,',,4747d31e3bffe08f,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(1865041654203173577,'markup',0,',,4747d31e3bffe08f,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(3843013626363596499,'markup',0,',,4747d31e3bffe08f,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-6479269787437330689,'markup',0,',,4747d31e3bffe08f,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(3928404698329706480,'markup',0,',,4747d31e3bffe08f,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-968079533295310949,'markup',0,',,4747d31e3bffe08f,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-3504899229269579573,'markup',0,',,4747d31e3bffe08f,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(3638226548503159197,'markup',0,',,4747d31e3bffe08f,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(2209849931113212693,'markup',0,',,4747d31e3bffe08f,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-4745985511183486112,'markup',0,',,4747d31e3bffe08f,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-2385820179164699363,'markup',0,',,4747d31e3bffe08f,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-2574809538903617441,'markup',1,',,4747d31e3bffe08f,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(2274666908943259955,'markup',0,',,4747d31e3bffe08f,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(-1621561066091498801,'markup',0,',,4747d31e3bffe08f,,',-6102634325585095102);
INSERT INTO "suppressions" VALUES(5723045510427605316,'new_language',1,',,,1eab7efa6387adb1,',NULL);
INSERT INTO "suppressions" VALUES(6463668004933432128,'bikram_sambat',0,',853eacab3cd65793,,,',NULL);
INSERT INTO "suppressions" VALUES(-2695206081212867366,'bikram_sambat',1,',853eacab3cd65793,,,',NULL);
INSERT INTO "suppressions" VALUES(-3512150487595689541,'bikram_sambat',0,',853eacab3cd65793,,,',NULL);
INSERT INTO "suppressions" VALUES(-5189859612296876764,'bikram_sambat',0,',853eacab3cd65793,,,',NULL);
INSERT INTO "suppressions" VALUES(-6141106629733659574,'bikram_sambat',0,',853eacab3cd65793,,,',NULL);
INSERT INTO "suppressions" VALUES(7538737268691609554,'bikram_sambat',0,',853eacab3cd65793,,,',NULL);
INSERT INTO "suppressions" VALUES(8801066636498579696,'bikram_sambat',0,',853eacab3cd65793,,,',NULL);
INSERT INTO "suppressions" VALUES(3050245851419838140,'bikram_sambat',0,',853eacab3cd65793,,,',NULL);
INSERT INTO "suppressions" VALUES(-7009631722761405814,'bikram_sambat',0,',853eacab3cd65793,,,',NULL);
INSERT INTO "suppressions" VALUES(204063770398572149,'bikram_sambat',0,',853eacab3cd65793,,,',NULL);
INSERT INTO "suppressions" VALUES(7144586613122772346,'bikram_sambat',0,',853eacab3cd65793,,,',NULL);
INSERT INTO "suppressions" VALUES(1300580490226744446,'bikram_sambat',0,',853eacab3cd65793,,,',NULL);
INSERT INTO "suppressions" VALUES(2329977979255682352,'buddhist_era',0,',32bf5c4ac6610ab9,,,',NULL);
INSERT INTO "suppressions" VALUES(4271925609891111971,'buddhist_era',0,',32bf5c4ac6610ab9,,,',NULL);
INSERT INTO "suppressions" VALUES(2131700564332913268,'buddhist_era',0,',32bf5c4ac6610ab9,,,',NULL);
INSERT INTO "suppressions" VALUES(-8432665936346209702,'buddhist_era',0,',32bf5c4ac6610ab9,,,',NULL);
INSERT INTO "suppressions" VALUES(503778217175903210,'buddhist_era',0,',32bf5c4ac6610ab9,,,',NULL);
INSERT INTO "suppressions" VALUES(658390663432515240,'buddhist_era',0,',32bf5c4ac6610ab9,,,',NULL);
INSERT INTO "suppressions" VALUES(7850466505651489460,'buddhist_era',0,',32bf5c4ac6610ab9,,,',NULL);
INSERT INTO "suppressions" VALUES(-5839795756180878687,'buddhist_era',0,',32bf5c4ac6610ab9,,,',NULL);
INSERT INTO "suppressions" VALUES(386306235990312869,'buddhist_era',0,',32bf5c4ac6610ab9,,,',NULL);
INSERT INTO "suppressions" VALUES(707326976771425893,'buddhist_era',0,',32bf5c4ac6610ab9,,,',NULL);
INSERT INTO "suppressions" VALUES(-1840453568560562001,'buddhist_era',0,',32bf5c4ac6610ab9,,,',NULL);
INSERT INTO "suppressions" VALUES(8170778313021467062,'buddhist_era',1,',32bf5c4ac6610ab9,,,',NULL);
INSERT INTO "suppressions" VALUES(8976821673498654941,'buddhist_era',0,',32bf5c4ac6610ab9,,,',NULL);
INSERT INTO "suppressions" VALUES(7218991561301123098,'year_first',0,',c866bec240c44e0b,,,',NULL);
INSERT INTO "suppressions" VALUES(-8235300297087831965,'year_first',0,',c866bec240c44e0b,,,',NULL);
INSERT INTO "suppressions" VALUES(2012638113361813365,'year_first',0,',c866bec240c44e0b,,,',NULL);
INSERT INTO "suppressions" VALUES(4677152503582356722,'year_first',0,',c866bec240c44e0b,,,',NULL);
INSERT INTO "suppressions" VALUES(3328443090044183604,'year_first',0,',c866bec240c44e0b,,,',NULL);
INSERT INTO "suppressions" VALUES(3037004911136068718,'year_first',0,',c866bec240c44e0b,,,',NULL);
INSERT INTO "suppressions" VALUES(2985258475123971025,'year_first',0,',c866bec240c44e0b,,,',NULL);
INSERT INTO "suppressions" VALUES(-4893780440229827176,'year_first',0,',c866bec240c44e0b,,,',NULL);
INSERT INTO "suppressions" VALUES(-668767375559313212,'year_first',0,',c866bec240c44e0b,,,',NULL);
INSERT INTO "suppressions" VALUES(-2509349039497569032,'year_first',0,',c866bec240c44e0b,,,',NULL);
INSERT INTO "suppressions" VALUES(-6573061584337385041,'year_first',0,',c866bec240c44e0b,,,',NULL);
INSERT INTO "suppressions" VALUES(-3615747371112851653,'year_first',1,',c866bec240c44e0b,,,',NULL);
INSERT INTO "suppressions" VALUES(-4757058297648951822,'year_first',0,',c866bec240c44e0b,,,',NULL);
INSERT INTO "suppressions" VALUES(3114428487306959857,'birth_in_parts',0,',c8a4dd08fe64c350,,,',NULL);
INSERT INTO "suppressions" VALUES(-4468123320281362793,'birth_in_parts',1,',c8a4dd08fe64c350,,,',NULL);
INSERT INTO "suppressions" VALUES(-9168786255682174744,'birth_in_parts',0,',c8a4dd08fe64c350,,,',NULL);
INSERT INTO "suppressions" VALUES(8231668806608351688,'birth_in_parts',0,',c8a4dd08fe64c350,,,',NULL);
INSERT INTO "suppressions" VALUES(2253004698592279214,'birth_in_parts',0,',c8a4dd08fe64c350,,,',NULL);
INSERT INTO "suppressions" VALUES(-5164931645742932188,'birth_in_parts',0,',c8a4dd08fe64c350,,,',NULL);
INSERT INTO "suppressions" VALUES(-1956070561740500990,'birth_in_parts',0,',c8a4dd08fe64c350,,,',NULL);
INSERT INTO "suppressions" VALUES(-7676761163606592848,'birth_in_parts',0,',c8a4dd08fe64c350,,,',NULL);
INSERT INTO "suppressions" VALUES(-4407930680715352440,'birth_in_parts',0,',c8a4dd08fe64c350,,,',NULL);
INSERT INTO "suppressions" VALUES(2700125167247470795,'birth_in_parts',0,',c8a4dd08fe64c350,,,',NULL);
INSERT INTO "suppressions" VALUES(-753323476394225199,'birth_in_parts',0,',c8a4dd08fe64c350,,,',NULL);
INSERT INTO "suppressions" VALUES(-7951986824841645212,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(-5054707841291463081,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(-5984413636315790366,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(-6356289951449123030,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(3380171161762185900,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(-418629505271080400,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(-1459390829278468166,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(-8262210931562864226,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(6530157745741681913,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(-8369256388013876449,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(-4063480969209472409,'more_words',1,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(-2917577129447002312,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(-4047151619299934535,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(8640088974569009532,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(-2994771889848758177,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(-8673195197363755866,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(444585718594334260,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(-7827481893728244761,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(-7892956626196619129,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(1505438494727306264,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
INSERT INTO "suppressions" VALUES(5121464073377355843,'more_words',0,',,5c1f2245d8e2b56e,,',NULL);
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
