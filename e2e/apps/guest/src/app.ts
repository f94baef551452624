// An app with no page, and a widget for each kind of slot.
import { defineApp } from '@portico/shared'

const button = () => import('./GuestButton.vue')
const panel = () => import('./GuestPanel.vue')

export default defineApp({
  name: 'guest',
  title: 'Guest',
  pages: {},
  widgets: {
    header: { title: 'Header guest', slot: 'header', component: button },
    menu: { title: 'Menu guest', slot: 'user-menu', component: button },
    news: { title: 'News guest', slot: 'business:news-item', component: panel },
    first: { title: 'First guest', slot: 'lab:record', component: panel },
    second: { title: 'Second guest', slot: 'lab:record', component: panel },
  },
})

declare module '@portico/shared' {
  interface PortalSlots {
    'business:news-item': { id: number }
    'lab:record': { id: number }
  }
}
