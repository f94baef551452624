// Ordinary front-end code, written with no thought of a portal.
import { defineApp } from '@portico/shared'
import { order } from './order.ts'

/** `SizePage.vue` is the kept page Size, at `/size`. */
const pages = Object.entries(import.meta.glob('./pages/*Page.vue')).map(([file, component]) => {
  const title = file.slice('./pages/'.length, -'Page.vue'.length)
  const key = title.toLowerCase()
  return [key, { path: `/${key}`, title, keepAlive: true, component }]
})

export default defineApp({
  name: 'habits',
  title: 'Habits',
  pages: { ...Object.fromEntries(pages), order },
  setup: () => import('./setup.ts'),
})
