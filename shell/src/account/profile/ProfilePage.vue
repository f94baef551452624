<script setup lang="ts">
import type { ListedSession, Paged, SignInStatus } from '@portico/shared/contract'
import { computed, shallowRef, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import '../signIn/form.css'
import { coalesce } from '../../state/session/coalesce.ts'
import { useSession } from '../../state/session/useSession.ts'
import LoadingSkeleton from '../../ui/LoadingSkeleton.vue'
import { useAction } from '../signIn/useAction.ts'
import FactorSection from './FactorSection.vue'
import LinkSection from './LinkSection.vue'
import PasswordSection from './PasswordSection.vue'
import { profileApi } from './profileApi.ts'
import ProfileSection from './ProfileSection.vue'
import RefusalNote from './RefusalNote.vue'
import SessionSection from './SessionSection.vue'

const { t } = useI18n()
const session = useSession()
const loading = useAction()
const user = computed(() => session.current?.user)
const status = shallowRef<SignInStatus>()
const sessions = shallowRef<ListedSession[]>([])

const reload = coalesce(async () => {
  if (!session.signedIn) return
  await loading.run(async () => {
    const [profile, list] = await Promise.all([
      profileApi.get<SignInStatus>(''),
      profileApi.get<Paged<ListedSession>>('/sessions'),
    ])
    status.value = profile.data
    sessions.value = list.data.items
  })
})
watch(() => session.signedIn, reload, { immediate: true })
</script>

<template>
  <div v-if="user" class="profile">
    <header>
      <h1>{{ t('layout.profile') }}</h1>
      <p class="portico-hint">
        {{
          [...new Set([user.name, user.username, user.department?.name])]
            .filter(Boolean)
            .join(' · ')
        }}
      </p>
    </header>
    <RefusalNote :action="loading" />
    <template v-if="status">
      <PasswordSection v-if="status.password" :username="user.username" @changed="reload" />
      <ProfileSection
        v-else-if="session.current?.backend"
        :title="t('profile.password.title')"
        :help="t('profile.password.elsewhere')"
      >
        {{ t('profile.password.changeThere', { username: session.current.backend.username }) }}
      </ProfileSection>
      <FactorSection :factor="status.secondFactor" @changed="reload" />
      <LinkSection v-if="status.sso" :sso="status.sso" />
      <SessionSection :sessions @changed="reload" />
    </template>
    <LoadingSkeleton v-else-if="loading.busy" />
  </div>
</template>

<style scoped>
.profile {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 16px;
  max-width: 860px;
  margin: 0 auto;
  padding: 12px 4px 24px;
}
h1,
header p {
  margin: 0;
  overflow-wrap: anywhere;
}
h1 {
  font-size: 24px;
  font-weight: 600;
}
</style>
