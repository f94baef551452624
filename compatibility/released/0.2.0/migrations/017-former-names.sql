-- sqlite
create index "audit_renamed" on "audit" ("ownerId") where "action" || '' in ('user.update', 'user.delete') and "before" like '%"name":%';
-- postgres
create index "audit_renamed" on "audit" ("ownerId") where "action" || '' in ('user.update', 'user.delete') and "before" like '%"name":%';
