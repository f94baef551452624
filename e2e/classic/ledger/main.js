// Vue 2 with element-ui and a router that outlives each mount. It has a hash router, except as `journal` or `history…`.
import Button from 'element-ui/lib/button.js'
import MessageBox from 'element-ui/lib/message-box.js'
import 'element-ui/lib/theme-chalk/index.css'
import Vue from 'vue'
import VueRouter from 'vue-router3'
import { leaveThings } from '../leaveThings.js'
import './main.css'

Vue.use(VueRouter)
window.leaked = 'by the ledger'

const name = location.pathname.split('/')[1]
const router = new VueRouter({
  ...(/^(journal|history)/.test(name) ? { mode: 'history', base: `/${name}/` } : { mode: 'hash' }),
  routes: [
    { path: '/', component: { template: '<h1>Ledger home</h1>' } },
    { path: '/entries/:id', component: { template: '<h1>Entry {{ $route.params.id }}</h1>' } },
    {
      path: '/draft',
      component: { template: '<div><h1>Draft</h1><input aria-label="Memo"></div>' },
    },
    { path: '/old-draft', redirect: '/draft' },
    { path: '/long', component: () => import('./long.js') },
    { path: '/report', component: () => import('./report.js') },
  ],
})
let app

export async function bootstrap() {}

export async function mount(props) {
  if (window.fault) throw new Error(window.fault)
  window.addEventListener(`${name}:go`, ({ detail }) => router.push(detail))
  window.addEventListener(`${name}:leave`, () => leaveThings(name))
  window.addEventListener(`${name}:hash`, ({ detail }) => (location.hash = detail))
  window.addEventListener(`${name}:scroll`, ({ detail }) => window.scrollTo(0, detail))
  window.addEventListener(`${name}:alert`, ({ detail }) =>
    MessageBox.default.alert(detail, { closeOnPressEscape: true, closeOnHashChange: false }),
  )
  app = new Vue({
    router,
    components: { ElButton: Button.default },
    data: () => ({ state: {}, answer: '' }),
    created() {
      props.onGlobalStateChange((state) => (this.state = state), true)
    },
    methods: {
      confirm: () =>
        MessageBox.default.alert('The books are closed.', 'Closing', { confirmButtonText: 'Fine' }),
      share() {
        props.setGlobalState({ ...this.state, period: 'March' })
      },
      forge() {
        props.permissions.push('*:*:*')
        props.setGlobalState({ user: { username: 'admin' }, permissions: ['*:*:*'] })
      },
      async call() {
        this.answer = await (await fetch(`${props.apiBase}/balance`)).text()
      },
    },
    template: `
      <div class="ledger">
        <keep-alive><router-view /></keep-alive>
        <p>Ledger of {{ state.user.username }}, who holds [{{ state.permissions.join() }}]</p>
        <p>{{ answer }}</p>
        <router-link to="/entries/7">Entry 7</router-link>
        <router-link to="/report">Report</router-link>
        <router-link to="/draft">Draft</router-link>
        <el-button type="primary" @click="confirm">Close the books</el-button>
        <el-button @click="share">Share the period</el-button>
        <el-button @click="forge">Forge the session</el-button>
        <el-button @click="call">Fetch the balance</el-button>
      </div>`,
  }).$mount(props.container.querySelector('#app'))
}

export async function unmount() {
  app.$destroy()
}
