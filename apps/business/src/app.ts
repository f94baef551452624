import { defineApp } from '@portico/shared'
import en from './locales/en.json'

const app = defineApp({
  name: 'business',
  title: { en: 'Business', 'zh-CN': '业务' },
  description: { en: 'Company news and the product catalog', 'zh-CN': '公司新闻与产品目录' },
  icon: 'briefcase',
  messages: { en, 'zh-CN': () => import('./locales/zh-CN.json') },

  directories: {
    catalog: { title: { en: 'Catalog', 'zh-CN': '产品目录' }, icon: 'collection' },
  },

  pages: {
    news: {
      path: '/news',
      title: { en: 'News', 'zh-CN': '新闻' },
      icon: 'document',
      code: 'business:news:list',
      keepAlive: true,
      component: () => import('./news/NewsList.vue'),
      actions: {
        add: { title: { en: 'Add', 'zh-CN': '新增' }, code: 'business:news:add' },
        edit: { title: { en: 'Edit', 'zh-CN': '编辑' }, code: 'business:news:edit' },
        delete: { title: { en: 'Delete', 'zh-CN': '删除' }, code: 'business:news:delete' },
        export: { title: { en: 'Export', 'zh-CN': '导出' }, code: 'business:news:export' },
      },
    },
    newsNew: {
      path: '/news/new',
      parent: 'news',
      title: { en: 'Add news', 'zh-CN': '新增新闻' },
      code: 'business:news:add',
      hidden: true,
      keepAlive: true,
      component: () => import('./news/NewsEditor.vue'),
    },
    newsEditor: {
      path: '/news/:id',
      parent: 'news',
      title: { en: 'News item', 'zh-CN': '新闻详情' },
      code: 'business:news:query',
      keepAlive: true,
      component: () => import('./news/NewsEditor.vue'),
    },
    products: {
      path: '/products',
      parent: 'catalog',
      title: { en: 'Products', 'zh-CN': '产品' },
      icon: 'goods',
      code: 'business:product:list',
      keepAlive: true,
      component: () => import('./products/ProductList.vue'),
      actions: {
        cost: { title: { en: 'See cost', 'zh-CN': '查看成本' }, code: 'business:product:cost' },
      },
    },
  },

  widgets: {
    activity: {
      title: { en: 'News activity', 'zh-CN': '新闻动态' },
      code: 'business:news:stats',
      component: () => import('./news/NewsActivity.vue'),
    },
    drafts: {
      title: { en: 'Waiting drafts', 'zh-CN': '待审草稿' },
      code: 'business:news:list',
      slot: 'user-menu',
      component: () => import('./news/NewsDrafts.vue'),
    },
  },
})

export default app

declare module '@portico/shared' {
  interface Register {
    app: typeof app
  }
  interface PortalEvents {
    'business:news-saved': { id: number }
    'business:news-deleted': { id: number }
  }
  interface PortalSlots {
    'business:news-item': { id: number }
  }
}
