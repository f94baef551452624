<script setup lang="ts">
import { computed, defineAsyncComponent, onMounted } from 'vue'
import { useRoute } from 'vue-router'
import { ACTIVATION } from './activation/address.ts'
import { useLiveSession } from './live/useLiveSession.ts'
import { useAppearance } from './preferences/useAppearance.ts'
import { SIGN_IN } from './router.ts'
import SignInPage from './session/SignInPage.vue'
import { useSession } from './session/useSession.ts'
import OutageBanner from './status/OutageBanner.vue'
import { untilLoaded } from './status/untilLoaded.ts'
import ProgressBar from './ui/ProgressBar.vue'

const loadWorkspace = () => import('./layout/WorkspaceLayout.vue')
const WorkspaceLayout = defineAsyncComponent({
  loader: () => untilLoaded(loadWorkspace),
  loadingComponent: ProgressBar,
})
const ActivationPage = defineAsyncComponent(() =>
  untilLoaded(() => import('./activation/ActivationPage.vue')),
)

const route = useRoute()
const session = useSession()
const started = computed(() => route.matched.length > 0)
const signingIn = computed(() => route.path === SIGN_IN)

useAppearance()
useLiveSession()
onMounted(session.refresh)
</script>

<template>
  <OutageBanner />
  <ProgressBar v-if="!started" />
  <ActivationPage v-else-if="route.path === ACTIVATION" :key="route.hash" />
  <template v-else>
    <SignInPage v-if="signingIn" @typing.once="loadWorkspace().catch(() => {})" />
    <!-- It stays behind the sign-in page, so that a session's end costs nobody their work. -->
    <div v-if="session.current" v-show="!signingIn" class="workspace">
      <WorkspaceLayout />
    </div>
  </template>
</template>

<style scoped>
.workspace {
  flex: 1;
  min-height: 0;
}
</style>
