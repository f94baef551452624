-- sqlite
create table "activations" ("userId" integer primary key references "users" ("id") on delete cascade, "hash" text not null unique, "expiresAt" text not null, "invitedBy" integer references "users" ("id") on delete cascade);
create index "activations_invitedBy" on "activations" ("invitedBy");
-- postgres
create table "activations" ("userId" integer primary key references "users" ("id") on delete cascade, "hash" text collate "C" not null unique, "expiresAt" text collate "C" not null, "invitedBy" integer references "users" ("id") on delete cascade);
create index "activations_invitedBy" on "activations" ("invitedBy");
