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
INSERT INTO "clock" VALUES(1,67,'2026-12-21T05:13:30Z');
CREATE TABLE deliveries (
	destination TEXT NOT NULL, 
	person_id TEXT NOT NULL, 
	settled BIGINT NOT NULL, 
	document BIGINT, 
	PRIMARY KEY (destination, person_id)
);
INSERT INTO "deliveries" VALUES('main','relief.example.org/keyed.A1',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/keyed.A2',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/keyed.A3',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/keyless.3da8d74d9c6b2628',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/keyless.c38ad822f9b2bfad',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/keyless.f5bfd9365f68eaf9',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/pfif_names.1',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/pfif_names.2',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/half_name.1e5b7c561d1dadd8',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/half_name.449dcb5c40fb58c8',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/half_name.b515666307628c0a',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/half_name.b515666307628c0a~2',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/half_name.dd8ac515e7a61469',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/more_facts.7cdc94a552b3ffbf',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/more_facts.7cdc94a552b3ffbf~2',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/more_facts.983321b0d078b2d2',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/more_facts.b22dfa1960bb43e5',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/new_key.1b691313f0ace307',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/new_key.961056aed09af96f',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/new_key.bcaa810168c0e411',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/age_unit.050b3c5d8226b807',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/age_unit.422a29e2e8a2e667',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/age_unit.d44cd914aad150bc',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/national_key.400000030',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/national_key.900000019',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/national_key.900000027',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/ditto.1e5f3bae1ce637ba',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/ditto.68b031abe13cd08a',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/ditto.8d237532ac355aa2',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/markup.99f18b0c8b5b5595',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/markup.df2cfade0d862620',0,20);
INSERT INTO "deliveries" VALUES('main','relief.example.org/markup.e2513582e199e4ad',0,20);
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
INSERT INTO "destinations" VALUES('main','','relief.example.org','1.4',67,20,'','');
CREATE TABLE documents (
	destination TEXT NOT NULL, 
	number BIGINT NOT NULL, 
	revision BIGINT NOT NULL, 
	size BIGINT NOT NULL, 
	PRIMARY KEY (destination, number)
);
INSERT INTO "documents" VALUES('main',20,67,26156);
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
INSERT INTO "meta" VALUES('secret','6debc8a776968e2201e71a336e90ccbe8a98503ab79c541ff8a2732ab49cb95d');
INSERT INTO "meta" VALUES('erasures','10');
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
INSERT INTO "notes" VALUES(2,'relief.example.org/keyed.A1~note.1','relief.example.org/keyed.A1','keyed',NULL,'2026-12-21T05:13:09Z','2026-12-21T05:13:09Z','believed_missing','relief.example.org/keyed.A1~note.1relief.example.org/keyed.A12026-12-21T05:13:09Zkeyed2026-12-21T05:13:09Zbelieved_missingStatus: Missing
Notes: Red coat');
INSERT INTO "notes" VALUES(4,'relief.example.org/keyed.A2~note.1','relief.example.org/keyed.A2','keyed',NULL,'2026-12-21T05:13:09Z','2026-12-21T05:13:09Z','believed_alive','relief.example.org/keyed.A2~note.1relief.example.org/keyed.A22026-12-21T05:13:09Zkeyed2026-12-21T05:13:09Zbelieved_aliveStatus: Found');
INSERT INTO "notes" VALUES(8,'relief.example.org/keyless.f5bfd9365f68eaf9~note.1','relief.example.org/keyless.f5bfd9365f68eaf9','keyless',NULL,'2026-12-21T05:13:10Z','2026-06-24T04:00:00Z','believed_alive','relief.example.org/keyless.f5bfd9365f68eaf9~note.1relief.example.org/keyless.f5bfd9365f68eaf92026-12-21T05:13:10Zkeyless2026-06-24T04:00:00Zbelieved_aliveListed by keyless.');
INSERT INTO "notes" VALUES(10,'relief.example.org/keyless.3da8d74d9c6b2628~note.1','relief.example.org/keyless.3da8d74d9c6b2628','keyless',NULL,'2026-12-21T05:13:10Z','2026-06-25T04:00:00Z','believed_alive','relief.example.org/keyless.3da8d74d9c6b2628~note.1relief.example.org/keyless.3da8d74d9c6b26282026-12-21T05:13:10Zkeyless2026-06-25T04:00:00Zbelieved_aliveListed by keyless.');
INSERT INTO "notes" VALUES(15,'relief.example.org/pfif_names.1~note.1','relief.example.org/pfif_names.1','pfif_names',NULL,'2026-12-21T05:13:12Z','2026-12-21T05:13:12Z','believed_missing','relief.example.org/pfif_names.1~note.1relief.example.org/pfif_names.12026-12-21T05:13:12Zpfif_names2026-12-21T05:13:12Zbelieved_missingstatus: believed_missing');
INSERT INTO "notes" VALUES(20,'relief.example.org/half_name.dd8ac515e7a61469~note.1','relief.example.org/half_name.dd8ac515e7a61469','half_name',NULL,'2026-12-21T05:13:15Z','2026-12-21T05:13:15Z','believed_missing','relief.example.org/half_name.dd8ac515e7a61469~note.1relief.example.org/half_name.dd8ac515e7a614692026-12-21T05:13:15Zhalf_name2026-12-21T05:13:15Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(22,'relief.example.org/half_name.449dcb5c40fb58c8~note.1','relief.example.org/half_name.449dcb5c40fb58c8','half_name',NULL,'2026-12-21T05:13:15Z','2026-12-21T05:13:15Z','believed_missing','relief.example.org/half_name.449dcb5c40fb58c8~note.1relief.example.org/half_name.449dcb5c40fb58c82026-12-21T05:13:15Zhalf_name2026-12-21T05:13:15Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(24,'relief.example.org/half_name.b515666307628c0a~note.1','relief.example.org/half_name.b515666307628c0a','half_name',NULL,'2026-12-21T05:13:15Z','2026-12-21T05:13:15Z','believed_missing','relief.example.org/half_name.b515666307628c0a~note.1relief.example.org/half_name.b515666307628c0a2026-12-21T05:13:15Zhalf_name2026-12-21T05:13:15Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(26,'relief.example.org/half_name.b515666307628c0a~2~note.1','relief.example.org/half_name.b515666307628c0a~2','half_name',NULL,'2026-12-21T05:13:15Z','2026-12-21T05:13:15Z','believed_missing','relief.example.org/half_name.b515666307628c0a~2~note.1relief.example.org/half_name.b515666307628c0a~22026-12-21T05:13:15Zhalf_name2026-12-21T05:13:15Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(31,'relief.example.org/more_facts.7cdc94a552b3ffbf~note.1','relief.example.org/more_facts.7cdc94a552b3ffbf','more_facts',NULL,'2026-12-21T05:13:17Z','2026-12-21T05:13:17Z','believed_missing','relief.example.org/more_facts.7cdc94a552b3ffbf~note.1relief.example.org/more_facts.7cdc94a552b3ffbf2026-12-21T05:13:17Zmore_facts2026-12-21T05:13:17Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(33,'relief.example.org/more_facts.7cdc94a552b3ffbf~2~note.1','relief.example.org/more_facts.7cdc94a552b3ffbf~2','more_facts',NULL,'2026-12-21T05:13:17Z','2026-12-21T05:13:17Z','believed_alive','relief.example.org/more_facts.7cdc94a552b3ffbf~2~note.1relief.example.org/more_facts.7cdc94a552b3ffbf~22026-12-21T05:13:17Zmore_facts2026-12-21T05:13:17Zbelieved_aliveStatus: Safe');
INSERT INTO "notes" VALUES(35,'relief.example.org/more_facts.983321b0d078b2d2~note.1','relief.example.org/more_facts.983321b0d078b2d2','more_facts',NULL,'2026-12-21T05:13:17Z','2026-12-21T05:13:17Z','believed_missing','relief.example.org/more_facts.983321b0d078b2d2~note.1relief.example.org/more_facts.983321b0d078b2d22026-12-21T05:13:17Zmore_facts2026-12-21T05:13:17Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(40,'relief.example.org/new_key.961056aed09af96f~note.1','relief.example.org/new_key.961056aed09af96f','new_key',NULL,'2026-12-21T05:13:19Z','2026-12-21T05:13:19Z','believed_missing','relief.example.org/new_key.961056aed09af96f~note.1relief.example.org/new_key.961056aed09af96f2026-12-21T05:13:19Znew_key2026-12-21T05:13:19Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(42,'relief.example.org/new_key.bcaa810168c0e411~note.1','relief.example.org/new_key.bcaa810168c0e411','new_key',NULL,'2026-12-21T05:13:19Z','2026-12-21T05:13:19Z','believed_missing','relief.example.org/new_key.bcaa810168c0e411~note.1relief.example.org/new_key.bcaa810168c0e4112026-12-21T05:13:19Znew_key2026-12-21T05:13:19Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(47,'relief.example.org/age_unit.422a29e2e8a2e667~note.1','relief.example.org/age_unit.422a29e2e8a2e667','age_unit',NULL,'2026-12-21T05:13:20Z','2026-12-21T05:13:20Z','believed_missing','relief.example.org/age_unit.422a29e2e8a2e667~note.1relief.example.org/age_unit.422a29e2e8a2e6672026-12-21T05:13:20Zage_unit2026-12-21T05:13:20Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(49,'relief.example.org/age_unit.d44cd914aad150bc~note.1','relief.example.org/age_unit.d44cd914aad150bc','age_unit',NULL,'2026-12-21T05:13:20Z','2026-12-21T05:13:20Z','believed_missing','relief.example.org/age_unit.d44cd914aad150bc~note.1relief.example.org/age_unit.d44cd914aad150bc2026-12-21T05:13:20Zage_unit2026-12-21T05:13:20Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(62,'relief.example.org/markup.99f18b0c8b5b5595~note.1','relief.example.org/markup.99f18b0c8b5b5595','markup',NULL,'2026-12-21T05:13:28Z','2026-12-21T05:13:28Z','believed_missing','relief.example.org/markup.99f18b0c8b5b5595~note.1relief.example.org/markup.99f18b0c8b5b55952026-12-21T05:13:28Zmarkup2026-12-21T05:13:28Zbelieved_missingStatus: Missing');
INSERT INTO "notes" VALUES(64,'relief.example.org/markup.e2513582e199e4ad~note.1','relief.example.org/markup.e2513582e199e4ad','markup',NULL,'2026-12-21T05:13:28Z','2026-12-21T05:13:28Z','believed_missing','relief.example.org/markup.e2513582e199e4ad~note.1relief.example.org/markup.e2513582e199e4ad2026-12-21T05:13:28Zmarkup2026-12-21T05:13:28Zbelieved_missingStatus: Missing');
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
INSERT INTO "persons" VALUES(1,'relief.example.org/keyed.A1','keyed',NULL,'2026-12-21T05:13:09Z','2026-12-21T05:13:09Z','2036-12-18T05:13:09Z','live','relief.example.org/keyed.A12026-12-21T05:13:09Z2036-12-18T05:13:09Zkeyed2026-12-21T05:13:09ZAna PruebaAnaPruebaautomated-record-creator: pfif-harvest 0.1.034','keyed.A1',3863593043772499742,'ana prueba34keyed',-887128684875929184,3292588935774092683,1,'2026-12-21T05:13:09Z','');
INSERT INTO "persons" VALUES(3,'relief.example.org/keyed.A2','keyed',NULL,'2026-12-21T05:13:09Z','2026-12-21T05:13:09Z','2036-12-18T05:13:09Z','live','relief.example.org/keyed.A22026-12-21T05:13:09Z2036-12-18T05:13:09Zkeyed2026-12-21T05:13:09ZLuis EjemploLuisEjemploautomated-record-creator: pfif-harvest 0.1.08','keyed.A2',983529945680939032,'luis ejemplo8keyed',-6362216384079482873,-7902949484862472247,1,'2026-12-21T05:13:09Z','');
INSERT INTO "persons" VALUES(6,'relief.example.org/keyed.A3','keyed',NULL,'2026-12-21T05:13:09Z','2026-12-21T05:13:10Z',NULL,'forgotten','relief.example.org/keyed.A32026-12-21T05:13:09Z2026-12-21T05:13:09Z2026-12-21T05:13:10Z','keyed.A3',3356166153577056591,NULL,NULL,NULL,0,'','');
INSERT INTO "persons" VALUES(7,'relief.example.org/keyless.f5bfd9365f68eaf9','keyless',NULL,'2026-12-21T05:13:10Z','2026-06-24T04:00:00Z','2036-12-18T05:13:10Z','live','relief.example.org/keyless.f5bfd9365f68eaf92026-12-21T05:13:10Z2036-12-18T05:13:10Zkeyless2026-06-24T04:00:00ZInés MuestraInésMuestraInes Muestraautomated-record-creator: pfif-harvest 0.1.0female20','keyless.f5bfd9365f68eaf9',1478471433421873011,'ines muestra20f',6153177000997946944,-4098770958362013733,1,'2026-06-24T04:00:00Z','');
INSERT INTO "persons" VALUES(9,'relief.example.org/keyless.3da8d74d9c6b2628','keyless',NULL,'2026-12-21T05:13:10Z','2026-06-25T04:00:00Z','2036-12-18T05:13:10Z','live','relief.example.org/keyless.3da8d74d9c6b26282026-12-21T05:13:10Z2036-12-18T05:13:10Zkeyless2026-06-25T04:00:00ZRaúl EnsayoRaúlEnsayoRaul Ensayoautomated-record-creator: pfif-harvest 0.1.0male41','keyless.3da8d74d9c6b2628',-7555758783155812259,'raul ensayo41m',5041996168950327907,-4098770958362013733,1,'2026-06-25T04:00:00Z','');
INSERT INTO "persons" VALUES(13,'relief.example.org/keyless.c38ad822f9b2bfad','keyless',NULL,'2026-12-21T05:13:11Z','2026-12-21T05:13:11Z',NULL,'forgotten','relief.example.org/keyless.c38ad822f9b2bfad2026-12-21T05:13:11Z2026-12-21T05:13:11Z2026-12-21T05:13:11Z','keyless.c38ad822f9b2bfad',-4566831419489521270,NULL,NULL,NULL,1,'2026-06-25T04:00:00Z','');
INSERT INTO "persons" VALUES(14,'relief.example.org/pfif_names.1','pfif_names',NULL,'2026-12-21T05:13:12Z','2026-12-21T05:13:12Z','2036-12-18T05:13:12Z','live','relief.example.org/pfif_names.12026-12-21T05:13:12Z2036-12-18T05:13:12Zpfif_names2026-12-21T05:13:12ZIda Modeloautomated-record-creator: pfif-harvest 0.1.030','pfif_names.1',-3015601777393918981,'ida modelo30keyed',-7071618673889161376,5111405417825230839,1,'2026-12-21T05:13:12Z','');
INSERT INTO "persons" VALUES(18,'relief.example.org/pfif_names.2','pfif_names',NULL,'2026-12-21T05:13:13Z','2026-12-21T05:13:13Z',NULL,'forgotten','relief.example.org/pfif_names.22026-12-21T05:13:13Z2026-12-21T05:13:13Z2026-12-21T05:13:13Z','pfif_names.2',2384806714968711217,NULL,NULL,NULL,1,'2026-12-21T05:13:12Z','');
INSERT INTO "persons" VALUES(19,'relief.example.org/half_name.dd8ac515e7a61469','half_name',NULL,'2026-12-21T05:13:15Z','2026-12-21T05:13:15Z','2036-12-18T05:13:15Z','live','relief.example.org/half_name.dd8ac515e7a614692026-12-21T05:13:15Z2036-12-18T05:13:15Zhalf_name2026-12-21T05:13:15ZTestwoodTestwoodautomated-record-creator: pfif-harvest 0.1.038','half_name.dd8ac515e7a61469',4715681431307515745,'testwood38',-9046665246511647426,8514748414713416478,1,'2026-12-21T05:13:15Z','');
INSERT INTO "persons" VALUES(21,'relief.example.org/half_name.449dcb5c40fb58c8','half_name',NULL,'2026-12-21T05:13:15Z','2026-12-21T05:13:15Z','2036-12-18T05:13:15Z','live','relief.example.org/half_name.449dcb5c40fb58c82026-12-21T05:13:15Z2036-12-18T05:13:15Zhalf_name2026-12-21T05:13:15ZTestwoodTestwoodautomated-record-creator: pfif-harvest 0.1.035','half_name.449dcb5c40fb58c8',-7570253495427373434,'testwood35',1526756257492408654,8514748414713416478,1,'2026-12-21T05:13:15Z','');
INSERT INTO "persons" VALUES(23,'relief.example.org/half_name.b515666307628c0a','half_name',NULL,'2026-12-21T05:13:15Z','2026-12-21T05:13:15Z','2036-12-18T05:13:15Z','live','relief.example.org/half_name.b515666307628c0a2026-12-21T05:13:15Z2036-12-18T05:13:15Zhalf_name2026-12-21T05:13:15ZSamplebySamplebyautomated-record-creator: pfif-harvest 0.1.09','half_name.b515666307628c0a',2868748883974751987,'sampleby9',-2327792795469691896,8514748414713416478,1,'2026-12-21T05:13:15Z','');
INSERT INTO "persons" VALUES(25,'relief.example.org/half_name.b515666307628c0a~2','half_name',NULL,'2026-12-21T05:13:15Z','2026-12-21T05:13:15Z','2036-12-18T05:13:15Z','live','relief.example.org/half_name.b515666307628c0a~22026-12-21T05:13:15Z2036-12-18T05:13:15Zhalf_name2026-12-21T05:13:15ZSamplebySamplebyautomated-record-creator: pfif-harvest 0.1.09','half_name.b515666307628c0a',4202812709835119020,'sampleby9',-2327792795469691896,8514748414713416478,1,'2026-12-21T05:13:15Z','');
INSERT INTO "persons" VALUES(29,'relief.example.org/half_name.1e5b7c561d1dadd8','half_name',NULL,'2026-12-21T05:13:16Z','2026-12-21T05:13:16Z',NULL,'forgotten','relief.example.org/half_name.1e5b7c561d1dadd82026-12-21T05:13:16Z2026-12-21T05:13:16Z2026-12-21T05:13:16Z','half_name.1e5b7c561d1dadd8',-1558984123174703883,NULL,NULL,NULL,1,'2026-12-21T05:13:15Z','');
INSERT INTO "persons" VALUES(30,'relief.example.org/more_facts.7cdc94a552b3ffbf','more_facts',NULL,'2026-12-21T05:13:17Z','2026-12-21T05:13:17Z','2036-12-18T05:13:17Z','live','relief.example.org/more_facts.7cdc94a552b3ffbf2026-12-21T05:13:17Z2036-12-18T05:13:17Zmore_facts2026-12-21T05:13:17ZAl FakeleyAlFakeleyautomated-record-creator: pfif-harvest 0.1.0male','more_facts.7cdc94a552b3ffbf',-8691384905606011827,'al fakeleymale',-9028901640233867308,8514748414713416478,1,'2026-12-21T05:13:17Z','');
INSERT INTO "persons" VALUES(32,'relief.example.org/more_facts.7cdc94a552b3ffbf~2','more_facts',NULL,'2026-12-21T05:13:17Z','2026-12-21T05:13:17Z','2036-12-18T05:13:17Z','live','relief.example.org/more_facts.7cdc94a552b3ffbf~22026-12-21T05:13:17Z2036-12-18T05:13:17Zmore_facts2026-12-21T05:13:17ZAl FakeleyAlFakeleyautomated-record-creator: pfif-harvest 0.1.0male','more_facts.7cdc94a552b3ffbf',9218553425903500891,'al fakeleymale',-9028901640233867308,-1907171755181242640,1,'2026-12-21T05:13:17Z','');
INSERT INTO "persons" VALUES(34,'relief.example.org/more_facts.983321b0d078b2d2','more_facts',NULL,'2026-12-21T05:13:17Z','2026-12-21T05:13:17Z','2036-12-18T05:13:17Z','live','relief.example.org/more_facts.983321b0d078b2d22026-12-21T05:13:17Z2036-12-18T05:13:17Zmore_facts2026-12-21T05:13:17ZDi QuillbyDiQuillbyautomated-record-creator: pfif-harvest 0.1.0female','more_facts.983321b0d078b2d2',775894741025565785,'di quillbyfemale',-4000935217922474427,8514748414713416478,1,'2026-12-21T05:13:17Z','');
INSERT INTO "persons" VALUES(38,'relief.example.org/more_facts.b22dfa1960bb43e5','more_facts',NULL,'2026-12-21T05:13:18Z','2026-12-21T05:13:18Z',NULL,'forgotten','relief.example.org/more_facts.b22dfa1960bb43e52026-12-21T05:13:18Z2026-12-21T05:13:18Z2026-12-21T05:13:18Z','more_facts.b22dfa1960bb43e5',-8251397182687461454,NULL,NULL,NULL,1,'2026-12-21T05:13:17Z','');
INSERT INTO "persons" VALUES(39,'relief.example.org/new_key.961056aed09af96f','new_key',NULL,'2026-12-21T05:13:19Z','2026-12-21T05:13:19Z','2036-12-18T05:13:19Z','live','relief.example.org/new_key.961056aed09af96f2026-12-21T05:13:19Z2036-12-18T05:13:19Znew_key2026-12-21T05:13:19ZFlo AshgroveFloAshgroveautomated-record-creator: pfif-harvest 0.1.0','new_key.961056aed09af96f',-4922070575300329083,'flo ashgrove',-5226876653509643953,8514748414713416478,1,'2026-12-21T05:13:19Z','');
INSERT INTO "persons" VALUES(41,'relief.example.org/new_key.bcaa810168c0e411','new_key',NULL,'2026-12-21T05:13:19Z','2026-12-21T05:13:19Z','2036-12-18T05:13:19Z','live','relief.example.org/new_key.bcaa810168c0e4112026-12-21T05:13:19Z2036-12-18T05:13:19Znew_key2026-12-21T05:13:19ZGus DrummelGusDrummelautomated-record-creator: pfif-harvest 0.1.0','new_key.bcaa810168c0e411',-4632470688142189672,'gus drummel',5328202024561877733,8514748414713416478,1,'2026-12-21T05:13:19Z','');
INSERT INTO "persons" VALUES(45,'relief.example.org/new_key.1b691313f0ace307','new_key',NULL,'2026-12-21T05:13:20Z','2026-12-21T05:13:20Z',NULL,'forgotten','relief.example.org/new_key.1b691313f0ace3072026-12-21T05:13:20Z2026-12-21T05:13:20Z2026-12-21T05:13:20Z','new_key.1b691313f0ace307',-7263186960022988760,NULL,NULL,NULL,1,'2026-12-21T05:13:19Z','');
INSERT INTO "persons" VALUES(46,'relief.example.org/age_unit.422a29e2e8a2e667','age_unit',NULL,'2026-12-21T05:13:20Z','2026-12-21T05:13:20Z','2036-12-18T05:13:20Z','live','relief.example.org/age_unit.422a29e2e8a2e6672026-12-21T05:13:20Z2036-12-18T05:13:20Zage_unit2026-12-21T05:13:20ZIvy PenhallowIvyPenhallowautomated-record-creator: pfif-harvest 0.1.08','age_unit.422a29e2e8a2e667',-8814835319109727961,'ivy penhallow8',-7881870394737167419,8514748414713416478,1,'2026-12-21T05:13:20Z','');
INSERT INTO "persons" VALUES(48,'relief.example.org/age_unit.d44cd914aad150bc','age_unit',NULL,'2026-12-21T05:13:20Z','2026-12-21T05:13:20Z','2036-12-18T05:13:20Z','live','relief.example.org/age_unit.d44cd914aad150bc2026-12-21T05:13:20Z2036-12-18T05:13:20Zage_unit2026-12-21T05:13:20ZJo PenhallowJoPenhallowautomated-record-creator: pfif-harvest 0.1.045','age_unit.d44cd914aad150bc',490689254781549120,'jo penhallow45',4852270423879237546,8514748414713416478,1,'2026-12-21T05:13:20Z','');
INSERT INTO "persons" VALUES(52,'relief.example.org/age_unit.050b3c5d8226b807','age_unit',NULL,'2026-12-21T05:13:22Z','2026-12-21T05:13:22Z',NULL,'forgotten','relief.example.org/age_unit.050b3c5d8226b8072026-12-21T05:13:22Z2026-12-21T05:13:22Z2026-12-21T05:13:22Z','age_unit.050b3c5d8226b807',-2334928339237369575,NULL,NULL,NULL,1,'2026-12-21T05:13:20Z','');
INSERT INTO "persons" VALUES(53,'relief.example.org/national_key.900000019','national_key',NULL,'2026-12-21T05:13:23Z','2026-12-21T05:13:23Z','2036-12-18T05:13:23Z','live','relief.example.org/national_key.9000000192026-12-21T05:13:23Z2036-12-18T05:13:23Znational_key2026-12-21T05:13:23ZSami TajribiSamiTajribiautomated-record-creator: pfif-harvest 0.1.043','national_key.900000019',1020307282165766104,'sami tajribi43keyed',3629819060906479629,NULL,0,'','');
INSERT INTO "persons" VALUES(54,'relief.example.org/national_key.900000027','national_key',NULL,'2026-12-21T05:13:23Z','2026-12-21T05:13:23Z','2036-12-18T05:13:23Z','live','relief.example.org/national_key.9000000272026-12-21T05:13:23Z2036-12-18T05:13:23Znational_key2026-12-21T05:13:23ZLayla WahmiLaylaWahmiautomated-record-creator: pfif-harvest 0.1.012','national_key.900000027',1827928759147708392,'layla wahmi12keyed',-2283694553530609276,NULL,0,'','');
INSERT INTO "persons" VALUES(56,'relief.example.org/national_key.400000030','national_key',NULL,'2026-12-21T05:13:25Z','2026-12-21T05:13:25Z',NULL,'forgotten','relief.example.org/national_key.4000000302026-12-21T05:13:25Z2026-12-21T05:13:25Z2026-12-21T05:13:25Z','national_key.400000030',-4912393761149238381,NULL,NULL,NULL,0,'','');
INSERT INTO "persons" VALUES(57,'relief.example.org/ditto.8d237532ac355aa2','ditto',NULL,'2026-12-21T05:13:26Z','2026-12-21T05:13:26Z','2036-12-18T05:13:26Z','live','relief.example.org/ditto.8d237532ac355aa22026-12-21T05:13:26Z2036-12-18T05:13:26Zditto2026-12-21T05:13:26ZLee FictiveLeeFictiveautomated-record-creator: pfif-harvest 0.1.072Mocktown','ditto.8d237532ac355aa2',5133759574104273848,'lee fictive72mocktown',1001388572216748074,NULL,0,'','');
INSERT INTO "persons" VALUES(58,'relief.example.org/ditto.68b031abe13cd08a','ditto',NULL,'2026-12-21T05:13:26Z','2026-12-21T05:13:26Z','2036-12-18T05:13:26Z','live','relief.example.org/ditto.68b031abe13cd08a2026-12-21T05:13:26Z2036-12-18T05:13:26Zditto2026-12-21T05:13:26ZMay FictiveMayFictiverelief.example.org/age: under 10
automated-record-creator: pfif-harvest 0.1.0〃','ditto.68b031abe13cd08a',-4161254139637123014,'may fictiveunder 10〃',4254186499633639443,NULL,0,'','');
INSERT INTO "persons" VALUES(60,'relief.example.org/ditto.1e5f3bae1ce637ba','ditto',NULL,'2026-12-21T05:13:27Z','2026-12-21T05:13:27Z',NULL,'forgotten','relief.example.org/ditto.1e5f3bae1ce637ba2026-12-21T05:13:27Z2026-12-21T05:13:27Z2026-12-21T05:13:27Z','ditto.1e5f3bae1ce637ba',667060788423084869,NULL,NULL,NULL,0,'','');
INSERT INTO "persons" VALUES(61,'relief.example.org/markup.99f18b0c8b5b5595','markup',NULL,'2026-12-21T05:13:28Z','2026-12-21T05:13:28Z','2036-12-18T05:13:28Z','live','relief.example.org/markup.99f18b0c8b5b55952026-12-21T05:13:28Z2036-12-18T05:13:28Zmarkup2026-12-21T05:13:28Z**Oda Inventada****OdaInventada**automated-record-creator: pfif-harvest 0.1.030','markup.99f18b0c8b5b5595',5583378645120440281,'**oda inventada**30',2184407435246810382,8514748414713416478,1,'2026-12-21T05:13:28Z','');
INSERT INTO "persons" VALUES(63,'relief.example.org/markup.e2513582e199e4ad','markup',NULL,'2026-12-21T05:13:28Z','2026-12-21T05:13:28Z','2036-12-18T05:13:28Z','live','relief.example.org/markup.e2513582e199e4ad2026-12-21T05:13:28Z2036-12-18T05:13:28Zmarkup2026-12-21T05:13:28Z<b>Pia Supuesta</b><b>PiaSupuesta</b>automated-record-creator: pfif-harvest 0.1.040','markup.e2513582e199e4ad',3547773478141254447,'<b>pia supuesta</b>40',1983030479519870052,8514748414713416478,1,'2026-12-21T05:13:28Z','');
INSERT INTO "persons" VALUES(67,'relief.example.org/markup.df2cfade0d862620','markup',NULL,'2026-12-21T05:13:30Z','2026-12-21T05:13:30Z',NULL,'forgotten','relief.example.org/markup.df2cfade0d8626202026-12-21T05:13:30Z2026-12-21T05:13:30Z2026-12-21T05:13:30Z','markup.df2cfade0d862620',-3402837463725468172,NULL,NULL,NULL,1,'2026-12-21T05:13:28Z','');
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
INSERT INTO "remarks" VALUES('half_name','relief.example.org/half_name.b515666307628c0a','clash','half_name.b515666307628c0a','','half_name.csv, line 4','2026-12-21T05:13:15Z');
INSERT INTO "remarks" VALUES('half_name','relief.example.org/half_name.b515666307628c0a~2','clash','half_name.b515666307628c0a','','half_name.csv, line 5','2026-12-21T05:13:15Z');
INSERT INTO "remarks" VALUES('more_facts','relief.example.org/more_facts.7cdc94a552b3ffbf','clash','more_facts.7cdc94a552b3ffbf','','more_facts.csv, line 2','2026-12-21T05:13:17Z');
INSERT INTO "remarks" VALUES('more_facts','relief.example.org/more_facts.7cdc94a552b3ffbf~2','clash','more_facts.7cdc94a552b3ffbf','','more_facts.csv, line 3','2026-12-21T05:13:17Z');
INSERT INTO "remarks" VALUES('ditto','relief.example.org/ditto.68b031abe13cd08a','bad_value','Age is not an age','under 10','ditto.csv, line 3','2026-12-21T05:13:26Z');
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
INSERT INTO "runs" VALUES(1,'keyed','import','','2026-12-21T05:13:08Z','2026-12-21T05:13:09Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 2}');
INSERT INTO "runs" VALUES(2,'keyless','import','','2026-12-21T05:13:10Z','2026-12-21T05:13:10Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 3}');
INSERT INTO "runs" VALUES(3,'pfif_names','import','','2026-12-21T05:13:12Z','2026-12-21T05:13:12Z','complete','','{"new": 2, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 2, "persons": 2, "notes": 2}');
INSERT INTO "runs" VALUES(4,'half_name','import','','2026-12-21T05:13:14Z','2026-12-21T05:13:15Z','complete','','{"new": 5, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 5, "persons": 5, "notes": 5}');
INSERT INTO "runs" VALUES(5,'more_facts','import','','2026-12-21T05:13:16Z','2026-12-21T05:13:17Z','complete','','{"new": 4, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 4, "persons": 4, "notes": 4}');
INSERT INTO "runs" VALUES(6,'new_key','import','','2026-12-21T05:13:18Z','2026-12-21T05:13:19Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 3}');
INSERT INTO "runs" VALUES(7,'age_unit','import','','2026-12-21T05:13:20Z','2026-12-21T05:13:20Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 3}');
INSERT INTO "runs" VALUES(8,'national_key','import','','2026-12-21T05:13:23Z','2026-12-21T05:13:23Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 0}');
INSERT INTO "runs" VALUES(9,'ditto','import','','2026-12-21T05:13:25Z','2026-12-21T05:13:26Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 0}');
INSERT INTO "runs" VALUES(10,'markup','import','','2026-12-21T05:13:28Z','2026-12-21T05:13:28Z','complete','','{"new": 3, "changed": 0, "unchanged": 0, "duplicate": 0, "held": 0, "suppressed": 0, "read": 3, "persons": 3, "notes": 3}');
CREATE TABLE sources (
	name TEXT NOT NULL, 
	listed INTEGER NOT NULL, 
	PRIMARY KEY (name)
);
INSERT INTO "sources" VALUES('keyed',3);
INSERT INTO "sources" VALUES('keyless',3);
INSERT INTO "sources" VALUES('pfif_names',2);
INSERT INTO "sources" VALUES('half_name',5);
INSERT INTO "sources" VALUES('more_facts',4);
INSERT INTO "sources" VALUES('new_key',3);
INSERT INTO "sources" VALUES('age_unit',3);
INSERT INTO "sources" VALUES('national_key',3);
INSERT INTO "sources" VALUES('ditto',3);
INSERT INTO "sources" VALUES('markup',3);
CREATE TABLE suppressions (
	mark BIGINT NOT NULL, 
	source TEXT NOT NULL, 
	is_exact BOOLEAN NOT NULL, 
	traits TEXT NOT NULL, 
	said BIGINT
);
INSERT INTO "suppressions" VALUES(-2994776349270063637,'keyed',0,',,56c72d2a2d476cb0,,',NULL);
INSERT INTO "suppressions" VALUES(5399254484190403666,'keyed',0,',,56c72d2a2d476cb0,,',NULL);
INSERT INTO "suppressions" VALUES(-3259633949241001630,'keyed',1,',,56c72d2a2d476cb0,,',NULL);
INSERT INTO "suppressions" VALUES(7284139809313252460,'keyed',0,',,56c72d2a2d476cb0,,',NULL);
INSERT INTO "suppressions" VALUES(5205697509319206873,'keyed',0,',,56c72d2a2d476cb0,,',NULL);
INSERT INTO "suppressions" VALUES(7714881131622597999,'keyed',0,',,56c72d2a2d476cb0,,',NULL);
INSERT INTO "suppressions" VALUES(-2733629920032413305,'keyed',0,',,56c72d2a2d476cb0,,',NULL);
INSERT INTO "suppressions" VALUES(4408925611114534416,'keyed',0,',,56c72d2a2d476cb0,,',NULL);
INSERT INTO "suppressions" VALUES(-3090740416323048567,'keyed',0,',,56c72d2a2d476cb0,,',NULL);
INSERT INTO "suppressions" VALUES(-4183347022619154798,'keyed',0,',,56c72d2a2d476cb0,,',NULL);
INSERT INTO "suppressions" VALUES(-3636409433741945481,'keyed',0,',,56c72d2a2d476cb0,,',NULL);
INSERT INTO "suppressions" VALUES(-8844300816678789818,'keyless',0,',,9c5c6353450c5c0c,daa39d672651d630,',-4098770958362013733);
INSERT INTO "suppressions" VALUES(-2596345989510975704,'keyless',0,',,9c5c6353450c5c0c,daa39d672651d630,',-4098770958362013733);
INSERT INTO "suppressions" VALUES(-3004659690547435242,'keyless',0,',,9c5c6353450c5c0c,daa39d672651d630,',-4098770958362013733);
INSERT INTO "suppressions" VALUES(-1476503932833350796,'keyless',1,',,9c5c6353450c5c0c,daa39d672651d630,',-4098770958362013733);
INSERT INTO "suppressions" VALUES(-5746632436433973991,'keyless',0,',,9c5c6353450c5c0c,daa39d672651d630,',-4098770958362013733);
INSERT INTO "suppressions" VALUES(8334372451776783898,'keyless',0,',,9c5c6353450c5c0c,daa39d672651d630,',-4098770958362013733);
INSERT INTO "suppressions" VALUES(-6981089125799100860,'keyless',0,',,9c5c6353450c5c0c,daa39d672651d630,',-4098770958362013733);
INSERT INTO "suppressions" VALUES(7595093067658342519,'keyless',0,',,9c5c6353450c5c0c,daa39d672651d630,',-4098770958362013733);
INSERT INTO "suppressions" VALUES(-4985924630211902676,'keyless',0,',,9c5c6353450c5c0c,daa39d672651d630,',-4098770958362013733);
INSERT INTO "suppressions" VALUES(6929161647389548665,'keyless',0,',,9c5c6353450c5c0c,daa39d672651d630,',-4098770958362013733);
INSERT INTO "suppressions" VALUES(-6527140138769431166,'keyless',0,',,9c5c6353450c5c0c,daa39d672651d630,',-4098770958362013733);
INSERT INTO "suppressions" VALUES(503927352214964634,'pfif_names',0,',,7b9dd3090980d699,,',5111405417825230839);
INSERT INTO "suppressions" VALUES(-7389296234584252183,'pfif_names',1,',,7b9dd3090980d699,,',5111405417825230839);
INSERT INTO "suppressions" VALUES(7407772692663146089,'pfif_names',0,',,7b9dd3090980d699,,',5111405417825230839);
INSERT INTO "suppressions" VALUES(1695436467547179536,'pfif_names',0,',,7b9dd3090980d699,,',5111405417825230839);
INSERT INTO "suppressions" VALUES(268172885001618080,'pfif_names',0,',,7b9dd3090980d699,,',5111405417825230839);
INSERT INTO "suppressions" VALUES(-5740287048928957238,'pfif_names',0,',,7b9dd3090980d699,,',5111405417825230839);
INSERT INTO "suppressions" VALUES(-3893917699914042561,'pfif_names',0,',,7b9dd3090980d699,,',5111405417825230839);
INSERT INTO "suppressions" VALUES(2740602320766676266,'pfif_names',0,',,7b9dd3090980d699,,',5111405417825230839);
INSERT INTO "suppressions" VALUES(435683553362862222,'pfif_names',0,',,7b9dd3090980d699,,',5111405417825230839);
INSERT INTO "suppressions" VALUES(-1230728904851586248,'pfif_names',0,',,7b9dd3090980d699,,',5111405417825230839);
INSERT INTO "suppressions" VALUES(-5658318024645503228,'pfif_names',0,',,7b9dd3090980d699,,',5111405417825230839);
INSERT INTO "suppressions" VALUES(7220472271378648707,'pfif_names',0,',,7b9dd3090980d699,,',5111405417825230839);
INSERT INTO "suppressions" VALUES(8277665438427855404,'half_name',0,',,d9402e060cea3814,,',-1907171755181242640);
INSERT INTO "suppressions" VALUES(-7610494566606123724,'half_name',0,',,d9402e060cea3814,,',-1907171755181242640);
INSERT INTO "suppressions" VALUES(468177558560186946,'half_name',0,',,d9402e060cea3814,,',-1907171755181242640);
INSERT INTO "suppressions" VALUES(-577727676926298610,'half_name',0,',,d9402e060cea3814,,',-1907171755181242640);
INSERT INTO "suppressions" VALUES(1398738050167852750,'half_name',0,',,d9402e060cea3814,,',-1907171755181242640);
INSERT INTO "suppressions" VALUES(3793308001849514940,'half_name',0,',,d9402e060cea3814,,',-1907171755181242640);
INSERT INTO "suppressions" VALUES(-1398644591822188004,'half_name',0,',,d9402e060cea3814,,',-1907171755181242640);
INSERT INTO "suppressions" VALUES(-4419343250943217173,'half_name',0,',,d9402e060cea3814,,',-1907171755181242640);
INSERT INTO "suppressions" VALUES(1101065313456487934,'half_name',1,',,d9402e060cea3814,,',-1907171755181242640);
INSERT INTO "suppressions" VALUES(-1708590871758906189,'half_name',0,',,d9402e060cea3814,,',-1907171755181242640);
INSERT INTO "suppressions" VALUES(-2066135791674269197,'more_facts',0,',,,18eb3706e8fa963c,',8514748414713416478);
INSERT INTO "suppressions" VALUES(1250229302977375497,'more_facts',0,',,,18eb3706e8fa963c,',8514748414713416478);
INSERT INTO "suppressions" VALUES(2616447041053752016,'more_facts',0,',,,18eb3706e8fa963c,',8514748414713416478);
INSERT INTO "suppressions" VALUES(3906966005377890851,'more_facts',0,',,,18eb3706e8fa963c,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-4789417256615560695,'more_facts',0,',,,18eb3706e8fa963c,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-2775966483095128384,'more_facts',0,',,,18eb3706e8fa963c,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-392488828277123775,'more_facts',0,',,,18eb3706e8fa963c,',8514748414713416478);
INSERT INTO "suppressions" VALUES(7058516431891451084,'more_facts',0,',,,18eb3706e8fa963c,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-8406892510867782916,'more_facts',0,',,,18eb3706e8fa963c,',8514748414713416478);
INSERT INTO "suppressions" VALUES(7043067518892993811,'more_facts',1,',,,18eb3706e8fa963c,',8514748414713416478);
INSERT INTO "suppressions" VALUES(2220312776319908378,'new_key',0,',,,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-1184691894479049684,'new_key',0,',,,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-6712040468181283655,'new_key',0,',,,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-6353311934447965052,'new_key',0,',,,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(4392944732999773310,'new_key',0,',,,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(8668771039375054251,'new_key',0,',,,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(6099251593795823859,'new_key',0,',,,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(7523961356527671812,'new_key',0,',,,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-5713327519196703105,'new_key',1,',,,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-6698004627828689999,'new_key',0,',,,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(3346936509844371448,'new_key',0,',,,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-8405520024776753596,'age_unit',1,',,73b4b67f52b293f1,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(7612796665607447478,'age_unit',0,',,73b4b67f52b293f1,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-3242918997639372080,'age_unit',0,',,73b4b67f52b293f1,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(5020136230941340324,'age_unit',0,',,73b4b67f52b293f1,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(1382628052006293111,'age_unit',0,',,73b4b67f52b293f1,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(897642685741494515,'age_unit',0,',,73b4b67f52b293f1,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-8443524165900925029,'age_unit',0,',,73b4b67f52b293f1,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-7202742136577578343,'age_unit',0,',,73b4b67f52b293f1,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(6258595532879221905,'age_unit',0,',,73b4b67f52b293f1,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-6404094544293971671,'age_unit',0,',,73b4b67f52b293f1,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-1969733547243068304,'age_unit',0,',,73b4b67f52b293f1,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-2506771324008174386,'age_unit',0,',,73b4b67f52b293f1,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(3851461975208577402,'national_key',0,',,9472c886b4677383,,',NULL);
INSERT INTO "suppressions" VALUES(-95361223436254933,'national_key',0,',,9472c886b4677383,,',NULL);
INSERT INTO "suppressions" VALUES(-7182549522664637458,'national_key',0,',,9472c886b4677383,,',NULL);
INSERT INTO "suppressions" VALUES(-6857955363452590278,'national_key',0,',,9472c886b4677383,,',NULL);
INSERT INTO "suppressions" VALUES(6762302285272236969,'national_key',0,',,9472c886b4677383,,',NULL);
INSERT INTO "suppressions" VALUES(5312669747187307943,'national_key',0,',,9472c886b4677383,,',NULL);
INSERT INTO "suppressions" VALUES(5742171230578618683,'national_key',0,',,9472c886b4677383,,',NULL);
INSERT INTO "suppressions" VALUES(2397338346946424246,'national_key',0,',,9472c886b4677383,,',NULL);
INSERT INTO "suppressions" VALUES(-5339397010878041903,'national_key',0,',,9472c886b4677383,,',NULL);
INSERT INTO "suppressions" VALUES(-7402280894729638672,'national_key',0,',,9472c886b4677383,,',NULL);
INSERT INTO "suppressions" VALUES(6651011280307842814,'national_key',0,',,9472c886b4677383,,',NULL);
INSERT INTO "suppressions" VALUES(-9062395466604608765,'national_key',1,',,9472c886b4677383,,',NULL);
INSERT INTO "suppressions" VALUES(490727873217918149,'ditto',0,',,6d91b456bbe05aa5,,55a9a974ee5dde3c',NULL);
INSERT INTO "suppressions" VALUES(-8387212916279506410,'ditto',1,',,6d91b456bbe05aa5,,55a9a974ee5dde3c',NULL);
INSERT INTO "suppressions" VALUES(-3790158835047301241,'ditto',0,',,6d91b456bbe05aa5,,55a9a974ee5dde3c',NULL);
INSERT INTO "suppressions" VALUES(2819867777333045747,'ditto',0,',,6d91b456bbe05aa5,,55a9a974ee5dde3c',NULL);
INSERT INTO "suppressions" VALUES(-500679382350146803,'ditto',0,',,6d91b456bbe05aa5,,55a9a974ee5dde3c',NULL);
INSERT INTO "suppressions" VALUES(-9011726115845376271,'ditto',0,',,6d91b456bbe05aa5,,55a9a974ee5dde3c',NULL);
INSERT INTO "suppressions" VALUES(4055783699361475100,'ditto',0,',,6d91b456bbe05aa5,,55a9a974ee5dde3c',NULL);
INSERT INTO "suppressions" VALUES(1841932463859961640,'ditto',0,',,6d91b456bbe05aa5,,55a9a974ee5dde3c',NULL);
INSERT INTO "suppressions" VALUES(-3237085269171975144,'ditto',0,',,6d91b456bbe05aa5,,55a9a974ee5dde3c',NULL);
INSERT INTO "suppressions" VALUES(-4536411879548815405,'ditto',0,',,6d91b456bbe05aa5,,55a9a974ee5dde3c',NULL);
INSERT INTO "suppressions" VALUES(-3648519063517887649,'ditto',0,',,6d91b456bbe05aa5,,55a9a974ee5dde3c',NULL);
INSERT INTO "suppressions" VALUES(7730325323820636492,'markup',0,',,ca2c169439dea813,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(3453048377379701350,'markup',0,',,ca2c169439dea813,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(2566541184616027465,'markup',0,',,ca2c169439dea813,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(8775387223440493544,'markup',0,',,ca2c169439dea813,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(2471328127617334046,'markup',0,',,ca2c169439dea813,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-2254673425397164828,'markup',1,',,ca2c169439dea813,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-5778793258977654903,'markup',0,',,ca2c169439dea813,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-8709899890262724785,'markup',0,',,ca2c169439dea813,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-1950423884318909431,'markup',0,',,ca2c169439dea813,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(4179685680702038435,'markup',0,',,ca2c169439dea813,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-8218258874973162776,'markup',0,',,ca2c169439dea813,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(6600528441587924012,'markup',0,',,ca2c169439dea813,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(8730256980583114650,'markup',0,',,ca2c169439dea813,,',8514748414713416478);
INSERT INTO "suppressions" VALUES(-4673063106902742749,'markup',0,',,ca2c169439dea813,,',8514748414713416478);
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
