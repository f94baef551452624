<script setup lang="ts">
import { holdsCode } from '@portico/shared/contract'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { useSession } from '../../state/session/useSession.ts'
import NewPasswordFields from '../signIn/NewPasswordFields.vue'
import { useAction } from '../signIn/useAction.ts'
import { profileApi } from './profileApi.ts'
import ProfileSection from './ProfileSection.vue'
import RefusalNote from './RefusalNote.vue'
import { useAskFirst } from './useAskFirst.ts'

defineProps<{ username: string }>()
const emit = defineEmits<{ changed: [] }>()

const { t } = useI18n()
const session = useSession()
const action = useAction()
const { askFirst, otherSessions } = useAskFirst()
const form = ref({ password: '', newPassword: '' })
const changes = ref(0)

async function change(): Promise<void> {
  const codes = new Set(session.current?.permissions)
  const tokens = holdsCode(codes, 'system:apiToken:manage') && t('profile.password.tokensEnd')
  if (!(await askFirst(t('profile.password.change'), await otherSessions(), tokens))) return
  // An ended session must show the sign-in form, which `renewBy` holds back.
  await session.signInAgain()
  await session.renewBy(() => profileApi.put('/password', form.value))
  form.value = { password: '', newPassword: '' }
  changes.value++
  emit('changed')
}
</script>

<template>
  <ProfileSection :title="t('profile.password.title')" :help="t('profile.password.help')">
    <form class="portico-form" @submit.prevent="action.run(change)">
      <label>
        {{ t('profile.password.current') }}
        <input v-model="form.password" type="password" autocomplete="current-password" required />
      </label>
      <NewPasswordFields :key="changes" v-model="form.newPassword" :username />
      <RefusalNote :action />
      <p v-if="changes > 0 && !form.password" class="portico-note" role="status">
        {{ t('profile.password.changed') }}
      </p>
      <div class="buttons">
        <button class="portico-button primary" :aria-busy="action.busy">
          {{ t('profile.password.change') }}
        </button>
      </div>
    </form>
  </ProfileSection>
</template>
