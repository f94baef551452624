-- sqlite
create table "accessChanges" ("revision" integer primary key, "mark" text not null, "effect" text not null);
-- postgres
create table "accessChanges" ("revision" integer primary key, "mark" text collate "C" not null, "effect" text collate "C" not null);
