// Vue 3, built with vite-plugin-qiankun. It has a history router, except as `shelf`.
import { renderWithQiankun } from 'vite-plugin-qiankun/es/helper.js'
import { createApp, h } from 'vue'
import {
  createRouter,
  createWebHashHistory,
  createWebHistory,
  RouterLink,
  RouterView,
} from 'vue-router'
import { leaveThings } from '../leaveThings.js'

const link = (to, text) => h(RouterLink, { to }, () => text)
let app, router
window.addEventListener('stock:go', ({ detail }) => router.push(detail))
window.addEventListener('stock:leave', () => leaveThings('stock'))
window.addEventListener('stock:note', ({ detail }) => {
  document.body.append(Object.assign(document.createElement('p'), { textContent: detail }))
})

renderWithQiankun({
  bootstrap() {},
  mount({ container, base }) {
    router = createRouter({
      history: base.startsWith('/shelf') ? createWebHashHistory() : createWebHistory(base),
      routes: [
        { path: '/', component: { render: () => h('h1', 'Stock') } },
        { path: '/items/:id', component: () => import('./item.js'), props: true },
        { path: '/locked', component: {}, beforeEnter: () => false },
      ],
    })
    app = createApp(() => [h(RouterView), link('/items/3', 'Item 3'), link('/locked', 'Locked')])
    app.use(router).mount(container.querySelector('#app'))
  },
  unmount: () => app.unmount(),
})
