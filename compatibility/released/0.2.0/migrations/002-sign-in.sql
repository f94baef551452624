-- sqlite
create table "sealKey" ("secret" text primary key);
create table "spentTickets" ("id" text primary key, "expiresAt" text not null);
create table "signInFailures" ("account" text not null, "source" text not null, "count" integer not null, "lastAt" text not null, constraint "signInFailures_key" primary key ("account", "source"));
create index "signInFailures_lastAt" on "signInFailures" ("lastAt");
create table "secondFactors" ("userId" integer not null primary key references "users" ("id") on delete cascade, "secret" text not null, "lastStep" integer);
create table "recoveryCodes" ("userId" integer not null references "users" ("id") on delete cascade, "hash" text not null, constraint "recoveryCodes_key" primary key ("userId", "hash"));
create table "ssoLinks" ("issuer" text not null, "subject" text not null, "userId" integer not null references "users" ("id") on delete cascade, constraint "ssoLinks_key" primary key ("issuer", "subject"), constraint "ssoLinks_user" unique ("userId", "issuer"));
insert into "sealKey" ("secret") values (?); -- random
-- postgres
create table "sealKey" ("secret" text collate "C" primary key);
create table "spentTickets" ("id" text collate "C" primary key, "expiresAt" text collate "C" not null);
create table "signInFailures" ("account" text collate "C" not null, "source" text collate "C" not null, "count" integer not null, "lastAt" text collate "C" not null, constraint "signInFailures_key" primary key ("account", "source"));
create index "signInFailures_lastAt" on "signInFailures" ("lastAt");
create table "secondFactors" ("userId" integer not null primary key references "users" ("id") on delete cascade, "secret" text collate "C" not null, "lastStep" integer);
create table "recoveryCodes" ("userId" integer not null references "users" ("id") on delete cascade, "hash" text collate "C" not null, constraint "recoveryCodes_key" primary key ("userId", "hash"));
create table "ssoLinks" ("issuer" text collate "C" not null, "subject" text collate "C" not null, "userId" integer not null references "users" ("id") on delete cascade, constraint "ssoLinks_key" primary key ("issuer", "subject"), constraint "ssoLinks_user" unique ("userId", "issuer"));
insert into "sealKey" ("secret") values ($1); -- random
