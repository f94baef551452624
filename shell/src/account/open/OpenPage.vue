<script setup lang="ts">
import { appOfPath, pathOf, type OpenApp } from '@portico/shared/contract'
import { ElButton } from 'element-plus'
import { computed, ref, shallowRef, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import { useRoute, useRouter } from 'vue-router'
import { HOME, SIGN_IN } from '../../state/paths.ts'
import { useLanguage } from '../../state/preferences/useLanguage.ts'
import { sessionApi } from '../../state/session/sessionApi.ts'
import { useSession } from '../../state/session/useSession.ts'
import '../../styles/elementPlus.css'
import BrandMark from '../../ui/BrandMark.vue'
import ProgressBar from '../../ui/ProgressBar.vue'
import StatusMessage from '../../ui/StatusMessage.vue'
import OpenView from './OpenView.vue'

const { t } = useI18n()
const route = useRoute()
const session = useSession()
const language = useLanguage()
// The sign-in page that led here may know where to go afterwards.
const before = String(useRouter().options.history.state['back'])
const signInUrl = pathOf(before) === SIGN_IN ? before : SIGN_IN

const name = computed(() => appOfPath(route.path))
const app = shallowRef<OpenApp>()
const problem = ref('')

async function load(): Promise<void> {
  const wanted = name.value
  app.value = undefined
  problem.value = ''
  try {
    const found = await sessionApi.openApp(wanted)
    if (wanted === name.value) app.value = found
  } catch (error) {
    if (wanted === name.value) problem.value = (error as Error).message
    // The approval may have been withdrawn.
    await session.refresh()
  }
}
watch(name, load, { immediate: true })
</script>

<template>
  <header>
    <BrandMark class="brand" />
    <select v-model="language.chosen" class="portico-plain" :aria-label="t('preferences.language')">
      <option v-for="(text, tag) in language.names" :key="tag" :value="tag" :lang="tag">
        {{ text }}
      </option>
    </select>
    <RouterLink class="portico-plain way-out" :to="session.signedIn ? HOME : signInUrl">
      {{ t(session.signedIn ? 'status.home' : 'signIn.title') }}
    </RouterLink>
  </header>
  <main>
    <OpenView v-if="app" :app @retry="load" />
    <StatusMessage
      v-else-if="problem"
      role="alert"
      icon="warning"
      :title="t('failure.title', { app: name })"
      :text="problem"
    >
      <ElButton type="primary" @click="load">{{ t('retry') }}</ElButton>
    </StatusMessage>
    <ProgressBar v-else />
  </main>
</template>

<style scoped>
header {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  height: 56px;
  padding: 0 16px;
  border-bottom: 1px solid var(--el-border-color-lighter);
  background: var(--el-bg-color);
}
.brand {
  margin-inline-end: auto;
  font-size: 16px;
}
header .portico-plain {
  flex: none;
  height: 34px;
  padding: 0 10px;
}
option {
  background: var(--el-bg-color);
}
header .way-out {
  border: 1px solid var(--el-border-color);
  font-weight: 600;
}
main {
  flex: 1;
}
@media print {
  header {
    display: none;
  }
}
</style>
