import { takeScrolling } from '@portico/shared/host'
import { divertMethod } from './divert.ts'
import { gateEvents } from './gateEvents.ts'
import { caller, tenants, type Tenant } from './tenants.ts'

/** From now on, the portal's page acts towards this app as a page of its own would. */
export function moveIn(tenant: Tenant): void {
  if (tenants.size === 0) sharePage()
  tenants.add(tenant)
}

function sharePage(): void {
  const { body } = document
  for (const target of [window, document, body]) gateEvents(target)
  takeScrolling(() => {
    const tenant = caller()
    return tenant && { box: tenant.scroller() }
  })
  for (const name of ['append', 'appendChild', 'insertBefore', 'prepend']) {
    divertMethod(body, name, (tenant, nodes: unknown[], real) => {
      const added = name === 'insertBefore' ? nodes.slice(0, 1) : nodes
      for (const node of added) if (node instanceof Element) tenant.claim(node)
      return real(...nodes)
    })
  }
}
