-- sqlite
alter table "apps" add column "isolated" integer default 0 not null;
alter table "apps" add column "hashRouter" integer default 0 not null;
alter table "apps" add column "origin" text;
alter table "apps" add column "apiPath" text;
alter table "apps" add column "css" text;
create table "appHosts" ("host" text primary key);
-- postgres
alter table "apps" add column "isolated" integer default 0 not null;
alter table "apps" add column "hashRouter" integer default 0 not null;
alter table "apps" add column "origin" text collate "C";
alter table "apps" add column "apiPath" text collate "C";
alter table "apps" add column "css" text collate "C";
create table "appHosts" ("host" text collate "C" primary key);
