import { divertMethod, divertProperty } from './divert.ts'
import { tenants, type Tenant } from './tenants.ts'

const SIDES = [
  ['scrollTop', 'scrollY', 'pageYOffset'],
  ['scrollLeft', 'scrollX', 'pageXOffset'],
] as const

let isTelling = false

/** The portal's page never scrolls, so to a classic app its tab's area scrolls as the page would. */
export function lendScrolling(): void {
  const page = document.documentElement
  for (const name of ['scroll', 'scrollTo', 'scrollBy'] as const) {
    for (const target of [window, page]) {
      divertMethod(target, name, ({ scroller }, to: [number, number]) => scroller()?.[name](...to))
    }
  }

  for (const [side, ...ofWindow] of SIDES) {
    const get = (tenant: Tenant, real: unknown): unknown => measured(tenant)?.[side] ?? real
    for (const name of ofWindow) divertProperty(window, name, { get })
    divertProperty(page, side, {
      get,
      set: ({ scroller }, offset: number) =>
        void Object.assign(scroller() ?? {}, { [side]: offset }),
    })
  }

  // With the window's own height, so that the usual sum finds the end of the page.
  function heightOf(tenant: Tenant, real: unknown): unknown {
    const area = measured(tenant)
    return area ? page.clientHeight + area.scrollHeight - area.clientHeight : real
  }
  divertProperty(page, 'scrollHeight', { get: heightOf })
  // A dialog pads a body that overflows, to make up for the scroll bar that it takes away.
  divertProperty(document.body, 'scrollHeight', {
    get: (tenant, real) => (isTelling ? heightOf(tenant, real) : real),
  })

  document.addEventListener('scroll', tell, true)
}

/** Libraries add the page's offset to a popup's place, which would put it that far off. */
function measured(tenant: Tenant): Element | undefined {
  return isTelling || !tenant.hasPlacedPopup() ? tenant.scroller() : undefined
}

function tell({ target }: Event): void {
  if (![...tenants].some(({ scroller }) => scroller() === target)) return
  isTelling = true
  document.dispatchEvent(new Event('scroll', { bubbles: true }))
  isTelling = false
}
