import { check, denyWithWarning, type Quantity, type Subject } from './checks.ts'

/** Directives for existing templates. The two disagree on `v-hasRole`, so an app picks one. */
export type Dialect = 'ruoyi' | 'spring'

/** Decides one directive, given its value (for `v-action`, its argument) and its modifier. */
export type Rule = (value: unknown, quantity?: Quantity) => boolean

type AppsRule = (app: string | undefined, ...given: Parameters<Rule>) => boolean

function rule(subject: Subject, byDefault: Quantity): AppsRule {
  return (app, value, quantity = byDefault) => check(subject, quantity, value, app)
}

const DIALECTS: Record<Dialect, Record<string, AppsRule>> = {
  ruoyi: { hasPermi: rule('code', 'any'), hasRole: rule('role', 'any') },
  spring: {
    hasPermission: rule('code', 'all'),
    hasAnyPermission: rule('code', 'any'),
    hasNoPermission: rule('code', 'none'),
    hasRole: rule('role', 'all'),
    hasAnyRole: rule('role', 'any'),
  },
}

/** Vue skips a directive that it does not know, which would show the element to everyone. */
const OUTSIDE_DIALECT: Record<string, AppsRule> = Object.fromEntries(
  Object.keys({ ...DIALECTS.ruoyi, ...DIALECTS.spring }).map((name) => [
    name,
    () => denyWithWarning(`v-${name} is not in this app's dialect.`),
  ]),
)

export interface PermissionOptions {
  /** The app's name. */
  name?: string
  dialect?: Dialect
  /** The codes of the current page's actions, by name. */
  actions: () => Record<string, string>
}

/** The rule of each directive that an app has, by the directive's name. */
export function rulesFor({ name: app, dialect, actions }: PermissionOptions): Map<string, Rule> {
  const action: AppsRule = (app, name, quantity = 'all') => {
    const codes = actions()
    return typeof name === 'string' && Object.hasOwn(codes, name)
      ? check('code', quantity, codes[name], app)
      : denyWithWarning('this page declares no action named', name)
  }
  return new Map(
    Object.entries({
      permission: rule('code', 'all'),
      role: rule('role', 'all'),
      action,
      ...OUTSIDE_DIALECT,
      ...(dialect && DIALECTS[dialect]),
    }).map(([name, decide]) => [name, decide.bind(null, app)]),
  )
}
