// Ordinary front-end code, written with no thought of a portal.
/* global APP_TITLE -- the auto-importer adds it */
import { defineApp } from '@portico/shared'
import { order } from './order.ts'

/** `SizePage.vue` is the kept page Size, at `/size`. */
const pages = Object.entries(import.meta.glob('./pages/*Page.vue')).map(([file, component]) => {
  const title = file.slice('./pages/'.length, -'Page.vue'.length)
  const key = title.toLowerCase()
  return [key, { path: `/${key}`, title, keepAlive: true, component }]
})

const slow = { path: '/slow', title: 'Slow', component: () => new Promise(() => {}) }

export default defineApp({
  name: 'habits',
  title: APP_TITLE,
  pages: { ...Object.fromEntries(pages), order, slow },
  setup: () => import('./setup.ts'),
})
