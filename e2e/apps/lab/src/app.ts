// A well-behaved app with a page for each thing that the shell has to get right.
import { defineApp } from '@portico/shared'
import { h } from 'vue'
import './global.css'

const form = () => import('./FormPage.vue')

export default defineApp({
  name: 'lab',
  title: 'Lab',
  directories: {
    second: { title: 'Second' },
    third: { title: 'Third', parent: 'second' },
  },
  pages: {
    form: { path: '/form', title: 'Form', keepAlive: true, component: form },
    plain: { path: '/plain', title: 'Plain', component: form },
    deep: { path: '/deep', title: 'Deep', parent: 'third', keepAlive: true, component: form },
    record: {
      path: '/records/:id',
      title: 'Record',
      parent: 'form',
      keepAlive: true,
      open: {},
      component: form,
    },
    newRecord: { path: '/records/new', title: 'New record', hidden: true, component: form },
    signUp: {
      path: '/sign-up',
      title: 'Sign up',
      component: () => import('./SignUpPage.vue'),
      open: { link: 'Create an account', calls: [{ method: 'POST', path: '/sign-ups' }] },
    },
    print: { path: '/print', title: 'Print', bare: true, component: form },
    popups: {
      path: '/popups',
      title: 'Popups',
      keepAlive: true,
      component: () => import('./PopupsPage.vue'),
    },
    slots: {
      path: '/slots',
      title: 'Slots',
      hidden: true,
      keepAlive: true,
      component: () => import('./SlotPage.vue'),
    },
    drawer: {
      path: '/drawer',
      title: 'Drawer',
      hidden: true,
      component: () => import('./DrawerPage.vue'),
    },
    assets: { path: '/assets', title: 'Assets', component: () => import('./AssetsPage.vue') },
    crash: { path: '/crash', title: 'Crash', component: () => import('./CrashPage.vue') },
    sharing: {
      path: '/sharing',
      title: 'Sharing',
      keepAlive: true,
      component: () => import('./SharingPage.vue'),
    },
    elements: {
      path: '/elements',
      title: 'Elements',
      component: () => import('./ElementsPage.vue'),
      actions: { secret: { title: 'Secret', code: 'lab:secret' } },
    },
  },
  setup({ app, router }) {
    app.component('AppBadge', () => h('p', 'Badge of lab'))
    app.directive('mark', (element) => (element.textContent = 'Marked by lab'))
    router.beforeEach((to) => (to.query['moved'] ? '/deep' : to.query['refused'] === undefined))
  },
})
