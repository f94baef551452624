-- sqlite
alter table "apps" add column "givenTitle" text;
-- postgres
alter table "apps" add column "givenTitle" text collate "C";
