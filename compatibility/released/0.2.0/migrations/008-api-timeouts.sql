-- sqlite
alter table "apps" add column "apiTimeout" integer;
-- postgres
alter table "apps" add column "apiTimeout" integer;
