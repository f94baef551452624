// A single-page app that knows nothing of the portal, but for the line that asks who is there.
/* global Vue, VueRouter, portico */
const page = {
  data: () => ({ text: '', target: '' }),
  template: `
    <h1>At {{ $route.fullPath }}</h1>
    <label>Text <input v-model="text" /></label>
    <label>Target <input v-model="target" /></label>
    <button @click="$router.push(target)">Push</button>
    <button @click="$router.back()">Back</button>`,
}
const router = VueRouter.createRouter({
  history: VueRouter.createWebHistory(),
  routes: [
    { path: '/', redirect: '/welcome' },
    { path: '/orders/:id?', component: { ...page } },
    { path: '/:rest(.*)', component: { ...page } },
  ],
})

document.cookie = 'visited=yes'
const outside = Vue.reactive({ who: '', answer: '' })
portico.subscribe(({ user, theme }) => (outside.who = `${user?.username} in ${theme}`))
const call = async () => (outside.answer = await (await fetch('/prod-api/hello')).text())
window.save = (href, download) =>
  Object.assign(document.createElement('a'), { href, download }).click()

Vue.createApp({
  setup: () => ({ outside, call, cookie: document.cookie }),
  template: `
    <RouterView />
    <RouterLink to="/orders/7">Order 7</RouterLink> <RouterLink to="/stock">Stock</RouterLink>
    <a href="#" @click.prevent="call">Call</a>
    <p>{{ outside.who }}, {{ cookie }}. {{ outside.answer }}</p>`,
})
  .use(router)
  .mount('#app')
