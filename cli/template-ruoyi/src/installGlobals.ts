// What the old main.js gives every page. Each part takes effect once its file has been copied.
import * as icons from '@element-plus/icons-vue'
import { defineAsyncComponent, type App, type Component, type Directive } from 'vue'
import './page.css'

import.meta.glob('./assets/styles/index.scss', { eager: true })

const components = import.meta.glob<Component>(
  './components/{DictTag,Editor,FileUpload,ImagePreview,ImageUpload,Pagination,RightToolbar,SvgIcon}/index.vue',
)
const helpers = import.meta.glob<object>('./utils/{dict,ruoyi}.js', { eager: true })
const config = import.meta.glob('./api/system/config.js', { eager: true, import: 'getConfigKey' })
const plugins = import.meta.glob('./plugins/{cache,download,modal}.js', {
  eager: true,
  import: 'default',
})
const directives = import.meta.glob<Directive>('./directive/common/*.js', {
  eager: true,
  import: 'default',
})

/** Each file under the name of its folder, if it is an index, or else under its own. */
function byName<Value>(files: Record<string, Value>): [string, Value][] {
  return Object.entries(files).map(([path, value]) => [
    path.replace(/^.*\/(?!index\.)|(\/index)?\.\w+$/g, ''),
    value,
  ])
}

export function installGlobals(app: App): void {
  const globals = app.config.globalProperties
  Object.assign(globals, ...Object.values(helpers), { getConfigKey: Object.values(config)[0] })
  for (const [name, plugin] of byName(plugins)) globals[`$${name}`] = plugin
  for (const [name, directive] of byName(directives)) app.directive(name, directive)
  for (const [name, icon] of Object.entries(icons)) app.component(name, icon)
  for (const [name, load] of byName(components)) app.component(name, defineAsyncComponent(load))
}
