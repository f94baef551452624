import { caller, type Tenant } from './tenants.ts'

interface Accessors {
  get?(tenant: Tenant, real: unknown): unknown
  set?(tenant: Tenant, value: never): void
}

/** Has `instead` answer a classic app's calls of a method. Other callers notice nothing. */
export function divertMethod(
  target: object,
  name: string,
  instead: (tenant: Tenant, args: never, real: (...args: unknown[]) => unknown) => unknown,
): void {
  const own: unknown = Object.hasOwn(target, name) && Reflect.get(target, name)
  // qiankun replaces methods of the body's prototype at each mount.
  const real = (...args: unknown[]): unknown =>
    Reflect.apply(own || Object.getPrototypeOf(target)[name], target, args)
  Reflect.set(target, name, (...args: unknown[]) => {
    const tenant = caller()
    return tenant ? instead(tenant, args as never, real) : real(...args)
  })
}

/** The same for a property. */
export function divertProperty(target: object, name: string, { get, set }: Accessors): void {
  const own = Object.getOwnPropertyDescriptor(target, name)
  const inherited = Object.getPrototypeOf(target)
  Object.defineProperty(target, name, {
    configurable: true,
    get() {
      const real = own?.get ? own.get.call(target) : Reflect.get(inherited, name, target)
      const tenant = get && caller()
      return tenant ? get(tenant, real) : real
    },
    set(value) {
      const tenant = set && caller()
      if (tenant) set(tenant, value as never)
      else if (own) own.set?.call(target, value)
      else Reflect.set(inherited, name, value, target)
    },
  })
}
