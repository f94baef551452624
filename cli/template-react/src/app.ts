import { defineApp } from '@portico/shared/core'
import { render } from './render.tsx'
import './app.css'

export default defineApp({
  name: 'my-app',
  title: 'My app',
  icon: 'notebook',
  render,

  pages: {
    notes: {
      path: '/notes',
      title: 'Notes',
      icon: 'document',
      code: 'my-app:note:list',
      component: () => import('./NoteList.tsx'),
    },
    note: {
      path: '/notes/:id',
      title: 'Note',
      parent: 'notes',
      code: 'my-app:note:view',
      component: () => import('./NotePage.tsx'),
      actions: {
        edit: { title: 'Edit', code: 'my-app:note:edit' },
      },
    },
  },

  widgets: {
    count: {
      title: 'Notes',
      code: 'my-app:note:list',
      component: () => import('./NoteCount.tsx'),
    },
  },
})
