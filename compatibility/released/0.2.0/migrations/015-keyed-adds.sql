-- sqlite
create table "keyedAdds" ("id" text primary key, "result" text, "expiresAt" text not null);
create index "keyedAdds_expiresAt" on "keyedAdds" ("expiresAt");
-- postgres
create table "keyedAdds" ("id" text collate "C" primary key, "result" text collate "C", "expiresAt" text collate "C" not null);
create index "keyedAdds_expiresAt" on "keyedAdds" ("expiresAt");
