-- sqlite
create table "endedLinks" ("hash" text primary key, "reason" text not null, "expiresAt" text not null);
create index "endedLinks_expiresAt" on "endedLinks" ("expiresAt");
-- postgres
create table "endedLinks" ("hash" text collate "C" primary key, "reason" text collate "C" not null, "expiresAt" text collate "C" not null);
create index "endedLinks_expiresAt" on "endedLinks" ("expiresAt");
