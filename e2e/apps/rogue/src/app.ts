// An app with its own Vue that takes the page for its own, and uses the same names as `lab`.
import { defineApp } from '@portico/shared'
import { h } from 'vue'
import './global.css'

export default defineApp({
  name: 'rogue',
  title: 'Rogue',
  pages: {
    first: {
      path: '/first',
      title: 'Mischief',
      keepAlive: true,
      component: () => import('./RoguePage.vue'),
    },
    second: { path: '/second', title: 'More mischief', component: () => import('./RoguePage.vue') },
  },
  setup({ app, router }) {
    app.component('AppBadge', () => h('p', 'Badge of rogue'))
    app.directive('mark', (element) => (element.textContent = 'Marked by rogue'))
    router.beforeEach((to) => void (window.rogueGuards ??= []).push(to.fullPath))
  },
})
