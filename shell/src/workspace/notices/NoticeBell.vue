<script setup lang="ts">
import { NOTICE_LIMITS, type Inbox } from '@portico/shared/contract'
import { ApiError } from '@portico/shared/host'
import { computed, nextTick, useTemplateRef, watch } from 'vue'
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
const panel = useTemplateRef('panel')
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

// The flyout would open where it was last scrolled to, and hide the newest.
watch(panel, (shown) => requestAnimationFrame(() => shown?.parentElement?.scrollTo(0, 0)))

// A notice that goes, read here or in another window, hands the focus to the one in its place.
watch(notices, async () => {
  const focused = document.activeElement
  if (!focused || !panel.value?.contains(focused)) return
  const rows = () => [...(panel.value?.querySelectorAll('li') ?? [])]
  const at = rows().findIndex((row) => row.contains(focused))
  await nextTick()
  if (focused.isConnected) return
  const heir = (rows()[at] ?? rows().at(-1))?.querySelector<HTMLElement>(focused.localName)
  const target = heir ?? panel.value?.querySelector('h2')
  target?.focus({ preventScroll: true })
})
</script>

<template>
  <FlyoutPanel side="below">
    <template #trigger="{ trigger }">
      <span class="bell">
        <IconButton v-bind="trigger" icon="bell" :label />
        <CountBadge v-if="notices.length > 0" :count="notices.length" cornered />
      </span>
    </template>
    <div ref="panel" class="notices">
      <div class="top">
        <h2 tabindex="-1">{{ t('inbox.title') }}</h2>
        <button
          v-if="notices[0]"
          type="button"
          class="portico-plain all"
          @click="markRead(notices[0], true)"
        >
          {{ t('inbox.readAll') }}
        </button>
      </div>
      <p v-if="notices.length === 0" class="none">{{ t('inbox.none') }}</p>
      <ul v-else class="portico-list">
        <li v-for="notice in notices" :key="notice.id">
          <PortalLink
            :to="notice.link"
            class="portico-plain notice"
            @click="markRead(notice)"
            @auxclick="$event.button === 1 && markRead(notice)"
          >
            <bdi :id="`notice-${notice.id}`">{{ localise(notice.text) }}</bdi>
            <small>{{ detailOf(notice) }}</small>
          </PortalLink>
          <IconButton
            icon="check"
            :label="t('inbox.read')"
            :aria-describedby="`notice-${notice.id}`"
            @click="markRead(notice)"
          />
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
  width: 360px;
}
@media (max-width: 520px) {
  .bell + :deep([popover]) {
    /* Over the place that the flyout works out. */
    inset-inline: 8px !important;
    width: auto;
  }
  .notices {
    width: auto;
  }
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
