import { h } from 'vue'

const saying = (text: string) => ({ render: () => h('p', text) })

export const order = {
  path: '/orders/:id',
  title: 'Order',
  keepAlive: true,
  component: () => import('./OrderForm.vue'),
  children: [
    { path: '', name: 'summary', redirect: { name: 'lines' } },
    { path: 'lines', name: 'lines', component: saying('Its lines') },
    { path: 'history', name: 'history', component: saying('Its history') },
  ],
}
