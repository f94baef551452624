<script setup lang="ts">
import { ApiError } from '@portico/shared/host'
import { computed } from 'vue'
import { useI18n } from 'vue-i18n'
import { useRouter } from 'vue-router'
import { PROFILE } from '../../state/paths.ts'
import { useSession } from '../../state/session/useSession.ts'
import { work } from '../../state/session/work.ts'
import { confirmDiscard } from '../../ui/confirmDiscard.ts'
import FlyoutItem from '../../ui/FlyoutItem.vue'
import FlyoutPanel from '../../ui/FlyoutPanel.vue'
import { notify } from '../../ui/notify.ts'
import { MenuSlot } from '../widgets/lazySlots.ts'
import { widgetsIn } from '../widgets/widgetsIn.ts'

const { slots } = defineProps<{ slots: string[] }>()
const { t } = useI18n()
const router = useRouter()
const session = useSession()
const user = computed(() => session.current?.user)
const widgets = computed(() => slots.flatMap((slot) => widgetsIn(slot, session.current)))

async function signOut(): Promise<void> {
  const here = work.value.map(({ title }) => title)
  const others = session.workElsewhere()
  const elsewhere = others.flatMap(({ titles }) => titles)
  if (!(await confirmDiscard(here, elsewhere))) return
  try {
    await session.signOut(others.map(({ tab }) => tab))
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    notify(t('layout.signOutFailed', { cause: error.message }))
  }
}
</script>

<template>
  <FlyoutPanel v-if="user" side="below">
    <template #trigger="{ trigger }">
      <button
        v-bind="trigger"
        type="button"
        class="portico-plain account"
        :aria-label="t('layout.account', { name: user.name })"
      >
        <span class="avatar" :data-initial="[...user.name][0]" />
        <span class="portico-ellipsis name">{{ user.name }}</span>
      </button>
    </template>
    <p class="who">
      <strong>{{ user.name }}</strong>
      {{ [user.username, user.department?.name].filter(Boolean).join(' · ') }}
    </p>
    <FlyoutItem icon="user" @click="router.push(PROFILE)">{{ t('layout.profile') }}</FlyoutItem>
    <FlyoutItem icon="switch-button" @click="signOut">{{ t('layout.signOut') }}</FlyoutItem>
    <!-- Last, so that nothing moves under the pointer as they load. -->
    <MenuSlot v-if="widgets.length > 0" :widgets />
  </FlyoutPanel>
</template>

<style scoped>
.account {
  flex: none;
  gap: 8px;
  max-width: 200px;
  height: 38px;
  padding: 0 6px;
}
.avatar {
  display: grid;
  flex: none;
  place-content: center;
  width: 28px;
  height: 28px;
  border-radius: 50%;
  background: var(--el-color-primary);
  color: var(--portico-on-primary);
  font-size: 13px;
  font-weight: 600;
  text-transform: uppercase;
}
.avatar::before {
  content: attr(data-initial);
}
.who {
  max-width: 260px;
  margin: 0 0 6px;
  padding: 6px 10px 10px;
  border-bottom: 1px solid var(--el-border-color-lighter);
  color: var(--el-text-color-secondary);
  font-size: 13px;
  overflow-wrap: anywhere;
}
strong {
  display: block;
  color: var(--el-text-color-primary);
  font-size: 14px;
}
@media (width < 768px) {
  .name {
    display: none;
  }
}
</style>
