// `npm run freeze` builds this app, and every later shell is tested with that build.
import { defineApp } from '@portico/shared'

export default defineApp({
  name: 'sample',
  title: 'Sample',
  dialect: 'ruoyi',
  messages: { en: { heading: 'Orders' }, 'zh-CN': { heading: '订单' } },
  pages: {
    orders: {
      path: '/orders',
      title: 'Orders',
      code: 'sample:order:list',
      keepAlive: true,
      component: () => import('./OrderList.vue'),
      actions: { delete: { title: 'Delete', code: 'sample:order:delete' } },
    },
    order: {
      path: '/orders/:id',
      parent: 'orders',
      title: 'Order',
      code: 'sample:order:edit',
      component: () => import('./OrderPage.vue'),
    },
    review: {
      path: '/reviews/:id',
      parent: 'orders',
      title: 'Review',
      code: 'sample:order:review',
      component: () => import('./OrderReview.vue'),
    },
  },
  widgets: {
    count: { title: 'Order count', component: () => import('./OrderCount.vue') },
    history: {
      title: 'History',
      slot: 'sample:review',
      component: () => import('./ReviewHistory.vue'),
    },
  },
})
