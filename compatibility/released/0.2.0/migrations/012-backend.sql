-- sqlite
alter table "apps" add column "backend" integer default 0 not null;
alter table "sessions" add column "backendId" text;
create index "sessions_backendId" on "sessions" ("backendId");
create table "backendAnswers" ("digest" text primary key, "answer" text not null, "givenAt" text not null);
create table "backendUsers" ("userId" integer primary key references "users" ("id") on delete cascade, "app" text not null, "subject" text not null, "digest" text, constraint "backendUsers_subject" unique ("app", "subject"));
create table "backendSessions" ("id" text primary key, "secrets" text not null, "digest" text, "address" text not null, "heldUntil" text not null);
-- postgres
alter table "apps" add column "backend" integer default 0 not null;
alter table "sessions" add column "backendId" text collate "C";
create index "sessions_backendId" on "sessions" ("backendId");
create table "backendAnswers" ("digest" text collate "C" primary key, "answer" text collate "C" not null, "givenAt" text collate "C" not null);
create table "backendUsers" ("userId" integer primary key references "users" ("id") on delete cascade, "app" text collate "C" not null, "subject" text collate "C" not null, "digest" text collate "C", constraint "backendUsers_subject" unique ("app", "subject"));
create table "backendSessions" ("id" text collate "C" primary key, "secrets" text collate "C" not null, "digest" text collate "C", "address" text collate "C" not null, "heldUntil" text collate "C" not null);
