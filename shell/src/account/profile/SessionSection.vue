<script setup lang="ts">
import type { ListedSession } from '@portico/shared/contract'
import { useI18n } from 'vue-i18n'
import { useAction } from '../signIn/useAction.ts'
import { profileApi } from './profileApi.ts'
import ProfileSection from './ProfileSection.vue'
import RefusalNote from './RefusalNote.vue'
import { useAskFirst } from './useAskFirst.ts'

defineProps<{ sessions: ListedSession[] }>()
const emit = defineEmits<{ changed: [] }>()

const { t, d } = useI18n()
const action = useAction()
const { askFirst, otherSessions } = useAskFirst()

const deviceOf = ({ device }: ListedSession): string => device || t('profile.sessions.unknown')
const timeOf = (time: string): string => d(time, { dateStyle: 'medium', timeStyle: 'short' })

const end = (path: string) => profileApi.delete(path).finally(() => emit('changed'))

async function endOne(session: ListedSession): Promise<void> {
  const loss = t('profile.sessions.oneEnds', {
    device: deviceOf(session),
    address: session.address,
  })
  if (await askFirst(t('profile.sessions.end'), loss)) await end(`/sessions/${session.id}`)
}

async function endOthers(): Promise<void> {
  if (await askFirst(t('profile.sessions.endOthers'), await otherSessions())) await end('/sessions')
}
</script>

<template>
  <ProfileSection :title="t('profile.sessions.title')" :help="t('profile.sessions.help')">
    <ul class="portico-list">
      <li v-for="session in sessions" :key="session.id">
        <div class="what">
          <strong class="portico-ellipsis">{{ deviceOf(session) }}</strong>
          <span class="portico-hint">
            {{ session.address }} ·
            <span class="used">{{
              t('profile.sessions.used', { time: timeOf(session.usedAt) })
            }}</span>
          </span>
        </div>
        <span v-if="session.current" class="current">{{ t('profile.sessions.current') }}</span>
        <button
          v-else
          type="button"
          class="portico-button"
          :aria-label="t('profile.sessions.endNamed', { device: deviceOf(session) })"
          @click="action.run(() => endOne(session))"
        >
          {{ t('profile.sessions.end') }}
        </button>
      </li>
    </ul>
    <RefusalNote :action />
    <div v-if="sessions.length > 1" class="buttons">
      <button type="button" class="portico-button" @click="action.run(endOthers)">
        {{ t('profile.sessions.endOthers') }}
      </button>
    </div>
  </ProfileSection>
</template>

<style scoped>
li {
  display: flex;
  gap: 12px;
  align-items: center;
}
li + li {
  margin-top: 12px;
  padding-top: 12px;
  border-top: 1px solid var(--el-border-color-lighter);
}
.what {
  display: grid;
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}
.used {
  display: inline-block;
}
strong {
  font-weight: 500;
}
.current {
  padding: 2px 10px;
  border-radius: 12px;
  background: var(--el-color-primary-light-9);
  font-size: 13px;
}
</style>
