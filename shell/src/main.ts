import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { i18n } from './locales/i18n.ts'
import { createShellRouter } from './router.ts'
import './styles/base.css'

const pinia = createPinia()
createApp(App).use(pinia).use(i18n).use(createShellRouter(pinia)).mount('#portico')
