-- sqlite
alter table "apps" add column "openPages" text default '[]' not null;
-- postgres
alter table "apps" add column "openPages" text collate "C" default '[]' not null;
