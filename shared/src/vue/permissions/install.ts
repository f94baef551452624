import type { App, Directive } from 'vue'
import { Can } from './Can.ts'
import type { Codes, Roles } from './checks.ts'
import { createDirective } from './directive.ts'
import { createGuard } from './guard.ts'
import { rulesFor, type PermissionOptions } from './rules.ts'
import { appNameKey } from './store.ts'

type Modifier = 'any' | 'none' | 'disable'

declare module 'vue' {
  interface GlobalComponents {
    Can: typeof Can
  }

  interface GlobalDirectives {
    vPermission: Directive<Element, Codes, Modifier>
    vRole: Directive<Element, Roles, Modifier>
    vAction: Directive<Element, undefined, 'none' | 'disable', string>
    vHasPermi: Directive<Element, Codes, 'disable'>
    vHasPermission: Directive<Element, Codes, 'disable'>
    vHasAnyPermission: Directive<Element, Codes, 'disable'>
    vHasNoPermission: Directive<Element, Codes, 'disable'>
    vHasRole: Directive<Element, Roles, 'disable'>
    vHasAnyRole: Directive<Element, Roles, 'disable'>
  }
}

export function installPermissions(app: App, options: PermissionOptions): void {
  app.provide(appNameKey, options.name)
  const rules = rulesFor(options)
  for (const [name, rule] of rules) app.directive(name, createDirective(name, rule))
  // eslint-disable-next-line vue/multi-word-component-names -- it reads as a sentence in templates
  app.component('Can', Can)
  app.config.globalProperties.$guard = createGuard(rules)
}
