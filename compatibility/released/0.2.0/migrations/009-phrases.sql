-- sqlite
alter table "audit" add column "viaPhrase" text;
alter table "audit" add column "reasonPhrase" text;
alter table "releases" add column "publisherPhrase" text;
-- postgres
alter table "audit" add column "viaPhrase" text collate "C";
alter table "audit" add column "reasonPhrase" text collate "C";
alter table "releases" add column "publisherPhrase" text collate "C";
