import type { AppDefinition } from '@portico/shared'
import ElementPlus from 'element-plus'

// As with many libraries, merely loading this needs a browser.
const language = document.documentElement.lang

const setup: AppDefinition['setup'] = async ({ app, router, props }) => {
  await new Promise((resolve) => setTimeout(resolve))
  app.use(ElementPlus, { size: 'small' })
  router.beforeEach(() => {
    app.config.globalProperties['$setUp'] = `Set up in ${language} for the ${props['region']}`
  })
}

export default setup
