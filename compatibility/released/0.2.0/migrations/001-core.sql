-- sqlite
create table "portal" ("id" text not null primary key, "revision" integer not null);
create table "signingKeys" ("id" text not null primary key, "privateKey" text not null, "createdAt" text not null);
create table "departments" ("id" integer primary key autoincrement, "parentId" integer references "departments" ("id"), "name" text not null, "order" integer not null, "enabled" integer not null, "externalId" text unique);
create table "users" ("id" integer primary key autoincrement, "username" text not null, "name" text not null, "email" text, "phone" text, "searchText" text not null, "passwordHash" text, "passwordExpiresAt" text, "lockedUntil" text, "enabled" integer not null, "departmentId" integer references "departments" ("id"), "externalId" text unique, "createdAt" text not null);
create unique index "users_username" on "users" (lower(username));
create index "users_departmentId" on "users" ("departmentId");
create index "users_name" on "users" (lower(name), id);
create index "users_createdAt" on "users" ("createdAt", "id");
create index "users_disabled" on "users" ("id") where "enabled" = 0;
create table "sessions" ("id" text not null primary key, "userId" integer not null references "users" ("id") on delete cascade, "createdAt" text not null, "usedAt" text not null, "verifiedAt" text not null, "method" text not null, "secondFactor" integer not null, "address" text not null, "agent" text not null);
create index "sessions_userId" on "sessions" ("userId");
create table "apps" ("name" text not null primary key, "version" text, "staged" text, "earlier" text not null, "enabled" integer not null, "entryUrl" text, "apiUrl" text, "props" text not null, "lookups" integer not null, "prefixes" text not null);
create table "releases" ("app" text not null references "apps" ("name") on delete cascade, "version" text not null, "digest" text not null, "manifest" text not null, "createdAt" text not null, "publishedBy" text, "files" integer not null, "bytes" integer not null, "audience" text not null, "retiredAt" text, "pruned" integer not null, constraint "releases_key" primary key ("app", "version"));
create table "releaseFiles" ("app" text not null, "version" text not null, "path" text not null, "encoding" text not null, "content" blob not null, constraint "releaseFiles_key" primary key ("app", "version", "path", "encoding"), constraint "releaseFiles_release" foreign key ("app", "version") references "releases" ("app", "version") on delete cascade);
create table "nodes" ("key" text not null primary key, "type" text not null, "app" text references "apps" ("name") on delete cascade, "widget" text, "declaration" text unique, "defaults" text not null, "edits" text not null);
create table "roles" ("key" text not null primary key, "name" text not null, "description" text not null, "enabled" integer not null, "scope" text not null, "secondFactor" integer default 0 not null, "landing" text references "nodes" ("key") on delete set null);
create table "userRoles" ("role" text not null references "roles" ("key") on delete cascade, "userId" integer not null references "users" ("id") on delete cascade, constraint "userRoles_key" primary key ("role", "userId"));
create index "userRoles_userId" on "userRoles" ("userId", "role");
create table "roleNodes" ("role" text not null references "roles" ("key") on delete cascade, "node" text not null references "nodes" ("key") on delete cascade, constraint "roleNodes_key" primary key ("role", "node"));
create index "roleNodes_node" on "roleNodes" ("node", "role");
create table "roleDepartments" ("role" text not null references "roles" ("key") on delete cascade, "departmentId" integer not null references "departments" ("id") on delete cascade, constraint "roleDepartments_key" primary key ("role", "departmentId"));
create index "roleDepartments_departmentId" on "roleDepartments" ("departmentId", "role");
create table "roleAssignables" ("role" text not null references "roles" ("key") on delete cascade, "assignable" text not null references "roles" ("key") on delete cascade, constraint "roleAssignables_key" primary key ("role", "assignable"));
create index "roleAssignables_assignable" on "roleAssignables" ("assignable", "role");
create table "roleApps" ("role" text not null references "roles" ("key") on delete cascade, "app" text not null references "apps" ("name") on delete cascade, constraint "roleApps_key" primary key ("role", "app"));
create index "roleApps_app" on "roleApps" ("app", "role");
insert into "portal" ("id", "revision") values (?, ?); -- random, 1
insert into "roles" ("key", "name", "description", "enabled", "scope") values (?, ?, ?, ?, ?); -- "admin", "Administrator", "Holds everything.", 1, "all"
-- postgres
create table "portal" ("id" text collate "C" not null primary key, "revision" integer not null);
create table "signingKeys" ("id" text collate "C" not null primary key, "privateKey" text collate "C" not null, "createdAt" text collate "C" not null);
create table "departments" ("id" integer generated by default as identity primary key, "parentId" integer references "departments" ("id"), "name" text collate "C" not null, "order" integer not null, "enabled" integer not null, "externalId" text collate "C" unique);
create table "users" ("id" integer generated by default as identity primary key, "username" text collate "C" not null, "name" text collate "C" not null, "email" text collate "C", "phone" text collate "C", "searchText" text collate "C" not null, "passwordHash" text collate "C", "passwordExpiresAt" text collate "C", "lockedUntil" text collate "C", "enabled" integer not null, "departmentId" integer references "departments" ("id"), "externalId" text collate "C" unique, "createdAt" text collate "C" not null);
create unique index "users_username" on "users" (lower(username));
create index "users_departmentId" on "users" ("departmentId");
create index "users_name" on "users" (lower(name), id);
create index "users_createdAt" on "users" ("createdAt", "id");
create index "users_disabled" on "users" ("id") where "enabled" = 0;
create table "sessions" ("id" text collate "C" not null primary key, "userId" integer not null references "users" ("id") on delete cascade, "createdAt" text collate "C" not null, "usedAt" text collate "C" not null, "verifiedAt" text collate "C" not null, "method" text collate "C" not null, "secondFactor" integer not null, "address" text collate "C" not null, "agent" text collate "C" not null);
create index "sessions_userId" on "sessions" ("userId");
create table "apps" ("name" text collate "C" not null primary key, "version" text collate "C", "staged" text collate "C", "earlier" text collate "C" not null, "enabled" integer not null, "entryUrl" text collate "C", "apiUrl" text collate "C", "props" text collate "C" not null, "lookups" integer not null, "prefixes" text collate "C" not null);
create table "releases" ("app" text collate "C" not null references "apps" ("name") on delete cascade, "version" text collate "C" not null, "digest" text collate "C" not null, "manifest" text collate "C" not null, "createdAt" text collate "C" not null, "publishedBy" text collate "C", "files" integer not null, "bytes" integer not null, "audience" text collate "C" not null, "retiredAt" text collate "C", "pruned" integer not null, constraint "releases_key" primary key ("app", "version"));
create table "releaseFiles" ("app" text collate "C" not null, "version" text collate "C" not null, "path" text collate "C" not null, "encoding" text collate "C" not null, "content" bytea not null, constraint "releaseFiles_key" primary key ("app", "version", "path", "encoding"), constraint "releaseFiles_release" foreign key ("app", "version") references "releases" ("app", "version") on delete cascade);
create table "nodes" ("key" text collate "C" not null primary key, "type" text collate "C" not null, "app" text collate "C" references "apps" ("name") on delete cascade, "widget" text collate "C", "declaration" text collate "C" unique, "defaults" text collate "C" not null, "edits" text collate "C" not null);
create table "roles" ("key" text collate "C" not null primary key, "name" text collate "C" not null, "description" text collate "C" not null, "enabled" integer not null, "scope" text collate "C" not null, "secondFactor" integer default 0 not null, "landing" text collate "C" references "nodes" ("key") on delete set null);
create table "userRoles" ("role" text collate "C" not null references "roles" ("key") on delete cascade, "userId" integer not null references "users" ("id") on delete cascade, constraint "userRoles_key" primary key ("role", "userId"));
create index "userRoles_userId" on "userRoles" ("userId", "role");
create table "roleNodes" ("role" text collate "C" not null references "roles" ("key") on delete cascade, "node" text collate "C" not null references "nodes" ("key") on delete cascade, constraint "roleNodes_key" primary key ("role", "node"));
create index "roleNodes_node" on "roleNodes" ("node", "role");
create table "roleDepartments" ("role" text collate "C" not null references "roles" ("key") on delete cascade, "departmentId" integer not null references "departments" ("id") on delete cascade, constraint "roleDepartments_key" primary key ("role", "departmentId"));
create index "roleDepartments_departmentId" on "roleDepartments" ("departmentId", "role");
create table "roleAssignables" ("role" text collate "C" not null references "roles" ("key") on delete cascade, "assignable" text collate "C" not null references "roles" ("key") on delete cascade, constraint "roleAssignables_key" primary key ("role", "assignable"));
create index "roleAssignables_assignable" on "roleAssignables" ("assignable", "role");
create table "roleApps" ("role" text collate "C" not null references "roles" ("key") on delete cascade, "app" text collate "C" not null references "apps" ("name") on delete cascade, constraint "roleApps_key" primary key ("role", "app"));
create index "roleApps_app" on "roleApps" ("app", "role");
insert into "portal" ("id", "revision") values ($1, $2); -- random, 1
insert into "roles" ("key", "name", "description", "enabled", "scope") values ($1, $2, $3, $4, $5); -- "admin", "Administrator", "Holds everything.", 1, "all"
