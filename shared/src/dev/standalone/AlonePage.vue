<script setup lang="ts">
import { ElMessage } from 'element-plus'
import { computed, ref, watchEffect } from 'vue'
import { ALL_CODES, pathOf, plainPathOf } from '../../contract/index.ts'
import { textIn } from '../../i18n/index.ts'
import { asPages } from '../../page/asPages.ts'
import { createJudge } from '../../uncaught/index.ts'
import type { DefinedApp } from '../../core/app/assembleApp.ts'
import type { AppProps } from '../../vue/app/AppDefinition.ts'
import AlonePanel from './AlonePanel.vue'
import AloneView from './AloneView.vue'
import AloneWidget from './AloneWidget.vue'
import { createLocalPortal } from './createLocalPortal.ts'
import { messages } from './messages.ts'
import { rolesIn, useChoices } from './useChoices.ts'
import { useLocalTabs, type LocalTab } from './useLocalTabs.ts'

const { app, cookie, appProps } = defineProps<{
  app: DefinedApp
  cookie: string
  appProps: AppProps
}>()

const { manifest } = app
const choices = useChoices(cookie)
const text = computed(() => messages[choices.locale])
const views = asPages(app.views)

function navigate(wanted: string, replace = false, asker?: LocalTab): Promise<boolean> {
  // Home is where widgets show. An app that has none starts on its first page.
  const first = manifest.pages.map(({ path }) => plainPathOf(path)).find(Boolean)
  const to = wanted === '/' && manifest.widgets.length === 0 ? (first ?? wanted) : wanted
  return go(to, replace, asker)
}

const portal = createLocalPortal(
  app,
  {},
  { open: navigate, report: (_, detail) => void ElMessage.error(detail ?? text.value.unreachable) },
)
const { host, visitor, pageAt, holds } = portal
const { url, tabs, active, urlBehind, go } = useLocalTabs(portal, app.manifest.pages)
const path = computed(() => pathOf(url.value))
const page = computed(() => pageAt(url.value))
// An app that lists none of the back end's codes gets one switch for them all.
const codes = manifest.backend && app.codes.length === 0 ? [ALL_CODES] : app.codes
const permissions = computed(() => codes.filter((code) => !choices.off.includes(code)))
const given = { user: visitor.value.user, props: appProps }

watchEffect(() => {
  const { locale, dark } = choices
  const theme = dark ? 'dark' : 'light'
  visitor.value = {
    ...given,
    roles: rolesIn(choices),
    permissions: permissions.value,
    locale,
    theme,
  }
  document.documentElement.lang = locale
  document.documentElement.classList.toggle('dark', dark)
  document.title = textIn(page.value?.title ?? manifest.title, locale)
})

const judge = createJudge({
  report() {},
  tell(detail) {
    const failed = text.value.failed.replace('{app}', () => textIn(manifest.title, choices.locale))
    const message = `${failed} ${detail || text.value.unfinished}`
    ElMessage.warning({ message, grouping: true, showClose: true, customClass: 'portico-on-top' })
  },
})
addEventListener('error', judge)
addEventListener('unhandledrejection', judge)

const ready = ref(false)
void app.lifecycles
  .mount({ portico: host })
  .then(() => navigate(url.value, true))
  .then(() => (ready.value = true))
</script>

<template>
  <div class="alone">
    <AlonePanel :model-value="choices" :app :codes :path @open="navigate" />
    <main v-if="ready">
      <div v-if="!active" class="portico-scroller">
        <template v-if="path === '/'">
          <AloneWidget
            v-for="widget in manifest.widgets.filter(holds)"
            :key="widget.key"
            :app
            :views
            :navigate
            :widget
            :locale="choices.locale"
          />
        </template>
        <p v-else-if="!page" class="alone-note">{{ text.unknown }}</p>
        <p v-else class="alone-note">{{ text.forbidden }} <code>{{ page.code }}</code></p>
      </div>
      <AloneView
        v-for="tab in tabs.values()"
        :key="tab.key"
        :ref="(view) => (tab.view = view as LocalTab['view'])"
        v-model:unsaved="tab.unsaved"
        :app
        :views
        :navigate="(to, replace) => navigate(to, replace, tab)"
        :content="{ type: 'page', url: tab.url }"
        :active="tab === active"
        :behind="urlBehind(tab)"
      />
    </main>
  </div>
</template>
