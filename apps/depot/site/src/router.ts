import { createRouter, createWebHistory } from 'vue-router'
import { readAccount } from './utils/account.ts'
import { getToken } from './utils/request.ts'
import ClerkRights from './views/ClerkRights.vue'
import OverviewPage from './views/OverviewPage.vue'
import PartList from './views/PartList.vue'
import ProfilePage from './views/ProfilePage.vue'
import SupplierList from './views/SupplierList.vue'

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', redirect: '/index' },
    { path: '/login', component: { render: () => 'You are signed out of the depot.' } },
    { path: '/index', name: 'Overview', component: OverviewPage },
    { path: '/stock/part', name: 'Parts', component: PartList },
    { path: '/stock/supplier', name: 'Suppliers', component: SupplierList },
    { path: '/system/roles', name: 'Clerks’ rights', component: ClerkRights },
    { path: '/user/profile', name: 'My account', component: ProfilePage },
  ],
})

router.beforeEach(({ path }) => path === '/login' || (getToken() ? readAccount() : '/login'))
