<script setup lang="ts">
import { NOTICE_LIMITS, type Inbox } from '@portico/shared/contract'
import { ApiError } from '@portico/shared/host'
import { computed, useTemplateRef } from 'vue'
import { useI18n } from 'vue-i18n'
import { localise } from '../../locales/i18n.ts'
import { useInbox } from '../../state/live/useInbox.ts'
import { portalApi } from '../../state/session/sessionApi.ts'
import { useSession } from '../../state/session/useSession.ts'
import CountBadge from '../../ui/CountBadge.vue'
import FlyoutPanel from '../../ui/FlyoutPanel.vue'
import IconButton from '../../ui/IconButton.vue'
import { notify } from '../../ui/notify.ts'
import PortalLink from '../menu/PortalLink.vue'

type Notice = Inbox['notices'][number]

const { t, locale } = useI18n()
const inbox = useInbox()
const session = useSession()
const heading = useTemplateRef('heading')
const notices = computed(() => inbox.notices)
const label = computed(() => {
  const { length } = notices.value
  return `${t('inbox.title')} (${length < NOTICE_LIMITS.shown ? length : `${length}+`})`
})

function detailOf({ app, sentAt }: Notice): string {
  const title = session.current?.apps.find(({ name }) => name === app)?.title
  const time = new Date(sentAt).toLocaleString(locale.value, {
    dateStyle: 'medium',
    timeStyle: 'short',
  })
  return `${title ? localise(title) : app} · ${time}`
}

async function markRead({ id }: Notice, andOlder = false): Promise<void> {
  try {
    await portalApi.post('/inbox/read', { id, andOlder })
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    notify(error.message)
  }
  await inbox.refresh()
}

/** For a button that goes with its notice, and would take the focus along. */
function dismiss(notice: Notice, andOlder = false): void {
  heading.value?.focus()
  void markRead(notice, andOlder)
}
</script>

<template>
  <FlyoutPanel side="below">
    <template #trigger="{ trigger }">
      <span class="bell">
        <IconButton v-bind="trigger" icon="bell" :label />
        <CountBadge v-if="notices.length > 0" :count="notices.length" cornered />
      </span>
    </template>
    <div class="notices">
      <div class="top">
        <h2 ref="heading" tabindex="-1">{{ t('inbox.title') }}</h2>
        <button
          v-if="notices[0]"
          type="button"
          class="portico-plain all"
          @click="dismiss(notices[0], true)"
        >
          {{ t('inbox.readAll') }}
        </button>
      </div>
      <p v-if="notices.length === 0" class="none">{{ t('inbox.none') }}</p>
      <ul v-else class="portico-list">
        <li v-for="notice in notices" :key="notice.id">
          <PortalLink :to="notice.link" class="portico-plain notice" @click="markRead(notice)">
            <bdi>{{ localise(notice.text) }}</bdi>
            <small>{{ detailOf(notice) }}</small>
          </PortalLink>
          <IconButton icon="check" :label="t('inbox.read')" @click="dismiss(notice)" />
        </li>
      </ul>
    </div>
  </FlyoutPanel>
</template>

<style scoped>
.bell {
  position: relative;
}
.bell > .cornered {
  pointer-events: none;
}
.notices {
  width: min(360px, 100vw - 140px);
}
.top {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  margin-bottom: 6px;
  padding-bottom: 6px;
  border-bottom: 1px solid var(--el-border-color-lighter);
}
h2 {
  margin: 0;
  padding: 6px 10px;
  outline: none;
  font-size: 14px;
}
.top .all {
  padding: 6px 10px;
  color: var(--el-color-primary);
  font-size: 13px;
}
li {
  display: flex;
  align-items: center;
}
li .notice {
  display: grid;
  flex: 1;
  gap: 2px;
  padding: 8px 10px;
  color: var(--el-text-color-primary);
  overflow-wrap: anywhere;
}
small,
.none {
  color: var(--el-text-color-secondary);
}
small {
  font-size: 12px;
}
.none {
  margin: 24px 10px;
  text-align: center;
}
</style>
