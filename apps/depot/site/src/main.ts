// An old admin's front end, with RuoYi's habits. Nothing in it knows of the portal.
import 'element-plus/dist/index.css'
import { createApp } from 'vue'
import { account } from './utils/account.ts'
import App from './App.vue'
import { router } from './router.ts'

createApp(App)
  .use(router)
  .directive('hasPermi', {
    mounted(element: HTMLElement, { value }) {
      if (![...value, '*:*:*'].some((code) => account.codes.includes(code))) element.remove()
    },
  })
  .mount('#app')
