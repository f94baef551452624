import { defineApp } from '@portico/shared'
import { installGlobals } from './installGlobals.ts'

export default defineApp({
  name: 'my-app',
  title: 'My app',
  dialect: 'ruoyi',

  pages: {
    main: {
      // With the old path, links between moved pages stay within this app.
      path: '/my/route',
      replaces: '/my/route',
      title: 'My app',
      keepAlive: true,
      component: () => import('./views/my/route/index.vue'),
    },
  },

  // List the back end's codes to get a switch for each in `npm run dev`, and a check of their spelling.
  otherCodes: [],

  setup: ({ app }) => installGlobals(app),
})
