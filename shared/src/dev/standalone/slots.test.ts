// @vitest-environment happy-dom
import { expect, onTestFinished, test } from 'vitest'
import { createApp, h, type Component } from 'vue'
import { defineApp } from '../../index.ts'
import { PortalSlot } from '../../vue/ui/index.ts'
import AloneView from './AloneView.vue'
import AloneWidget from './AloneWidget.vue'
import { createLocalPortal } from './createLocalPortal.ts'

const lazy = (component: Component) => async () => ({ default: component })
const Order = { render: () => h(PortalSlot, { name: 'shop:order', props: { id: 1 } }) }
const Stock = { props: { id: Number }, render: ({ id }) => `Stock of ${id}` }

const app = defineApp({
  name: 'shop',
  title: 'Shop',
  pages: { order: { path: '/order', title: 'Order', component: lazy(Order) } },
  widgets: { stock: { title: 'Stock', slot: 'blog:post', component: lazy(Stock) } },
})

async function show(component: Component, props: Record<string, unknown>) {
  await app.lifecycles.mount({ portico: createLocalPortal(app, {}, {}).host })
  const element = document.body.appendChild(document.createElement('div'))
  const root = createApp(component, { app, views: app.views, navigate() {}, ...props })
  root.mount(element)
  onTestFinished(() => (root.unmount(), localStorage.clear(), app.lifecycles.unmount()))
  return element
}

test('with no portal, a page’s slot shows its name and props', async () => {
  const content = { type: 'page', url: '/shop/order' }
  const element = await show(AloneView, { content, active: true })
  await expect
    .poll(() => element.querySelector('[data-alone-slot]:not([hidden])')?.dataset.aloneSlot)
    .toBe('shop:order {"id":1}')
})

test('with no portal, a widget gets the last good props that were typed', async () => {
  const element = await show(AloneWidget, { widget: app.manifest.widgets[0], locale: 'en' })
  function type(value: string) {
    Object.assign(element.querySelector('input'), { value }).dispatchEvent(new Event('change'))
  }
  type('{"id": 7}')
  await expect.poll(() => element.textContent).toContain('Stock of 7')
  type('{id: 8}')
  await expect.poll(() => element.textContent).toMatch(/type a JSON object.*Stock of 7/s)
})
