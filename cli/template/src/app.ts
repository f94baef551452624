import { defineApp } from '@portico/shared'

const app = defineApp({
  name: 'my-app',
  title: 'My app',
  icon: 'notebook',

  pages: {
    notes: {
      path: '/notes',
      title: 'Notes',
      icon: 'document',
      code: 'my-app:note:list',
      keepAlive: true,
      component: () => import('./NoteList.vue'),
      actions: {
        add: { title: 'Add', code: 'my-app:note:add' },
      },
    },
  },
})

export default app

// Makes a misspelt code a type error, wherever it is used.
declare module '@portico/shared' {
  interface Register {
    app: typeof app
  }
}
