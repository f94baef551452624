/** Returns a function that says whether a name is among `names` twice, as a reader would see it. */
export function namesakesIn(names: string[]): (name: string) => boolean {
  const plain = (name: string): string => name.toLowerCase().replace(/\s+/g, ' ')
  const isShared = new Map<string, boolean>()
  for (const name of names.map(plain)) isShared.set(name, isShared.has(name))
  return (name) => isShared.get(plain(name)) ?? false
}

/** Roles that share a name show their keys too. */
export function toldApart<Role extends { key: string; name: string }>(roles: Role[]): Role[] {
  const isShared = namesakesIn(roles.map(({ name }) => name))
  return roles.map((role) =>
    isShared(role.name) ? { ...role, name: `${role.name} (${role.key})` } : role,
  )
}
