<script setup lang="ts">
import { computed, defineAsyncComponent, onMounted, watchEffect } from 'vue'
import { useRoute } from 'vue-router'
import SignInPage from './account/signIn/SignInPage.vue'
import { useLiveSession } from './state/live/useLiveSession.ts'
import { useMenu } from './state/menu/useMenu.ts'
import { ACTIVATION, SIGN_IN } from './state/paths.ts'
import { useSession } from './state/session/useSession.ts'
import OutageBanner from './ui/OutageBanner.vue'
import ProgressBar from './ui/ProgressBar.vue'
import { untilLoaded } from './ui/untilLoaded.ts'
import { useAppearance } from './ui/useAppearance.ts'

const loadWorkspace = () => import('./workspace/layout/WorkspaceLayout.vue')
const WorkspaceLayout = defineAsyncComponent({
  loader: () => untilLoaded(loadWorkspace),
  loadingComponent: ProgressBar,
})
const ActivationPage = defineAsyncComponent(() =>
  untilLoaded(() => import('./account/activation/ActivationPage.vue')),
)
const OpenPage = defineAsyncComponent(() =>
  untilLoaded(() => import('./account/open/OpenPage.vue')),
)

const route = useRoute()
const session = useSession()
const menu = useMenu()
const started = computed(() => route.matched.length > 0)
const signingIn = computed(() => route.path === SIGN_IN)
const visiting = computed(() => menu.isVisit(route.path))

useAppearance()
useLiveSession()
onMounted(session.refresh)
watchEffect(() => {
  document.body.toggleAttribute('data-covered', signingIn.value && Boolean(session.current))
})
</script>

<template>
  <OutageBanner />
  <ProgressBar v-if="!started" />
  <ActivationPage v-else-if="route.path === ACTIVATION" :key="route.hash" />
  <template v-else>
    <SignInPage v-if="signingIn" @typing.once="loadWorkspace().catch(() => {})" />
    <OpenPage v-else-if="visiting" />
    <!-- It stays behind the sign-in page, so that a session's end costs nobody their work. -->
    <div v-if="session.current" v-show="!signingIn && !visiting" class="workspace">
      <WorkspaceLayout />
    </div>
  </template>
</template>

<!-- Questions and popups lie on the body, outside the workspace. They wait with it. -->
<style>
/* With `:has()` on the body, each element that comes or goes would restyle the whole page. */
body[data-covered] > :not(#portico) {
  display: none !important;
}
</style>

<style scoped>
.workspace {
  flex: 1;
  min-height: 0;
}
</style>
