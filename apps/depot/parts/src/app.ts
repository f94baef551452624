import { defineApp } from '@portico/shared'

export default defineApp({
  name: 'parts',
  title: { en: 'Parts', 'zh-CN': '零件' },
  dialect: 'ruoyi',

  pages: {
    list: {
      path: '/stock/part',
      replaces: '/stock/part',
      title: 'Parts',
      keepAlive: true,
      // A team would copy this file. Here it is the site's own, which shows that no line changes.
      component: () => import('../../site/src/views/PartList.vue'),
    },
  },
})
