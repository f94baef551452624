<script setup lang="ts">
import { onKeyStroke } from '@vueuse/core'
import { ref } from 'vue'
import { useI18n } from 'vue-i18n'
import { useTabs } from '../../state/tabs/useTabs.ts'
import ModalDialog from '../../ui/ModalDialog.vue'
import SvgIcon from '../../ui/SvgIcon.vue'
import SearchPanel from './SearchPanel.vue'

const { t } = useI18n()
const tabs = useTabs()
const open = ref(false)
const shortcut = /Mac|iP/.test(navigator.userAgent) ? '⌘K' : 'Ctrl K'

onKeyStroke(['k', 'K'], (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.defaultPrevented || !tabs.inView) return
  event.preventDefault()
  open.value = !open.value
})

function enterPage(): void {
  open.value = false
  // Once the tab has changed. Any sooner, the frame that is left would show, and could take the focus.
  setTimeout(() => {
    const content = document.getElementById('content')
    if (!content?.contains(document.activeElement)) content?.focus()
  })
}
</script>

<template>
  <button
    type="button"
    class="portico-plain trigger"
    aria-keyshortcuts="Control+K Meta+K"
    :aria-label="t('search.title')"
    @click="open = true"
  >
    <SvgIcon name="search" class="icon" />
    <span class="hint">{{ t('search.title') }}</span>
    <kbd class="hint" :data-keys="shortcut" />
  </button>
  <ModalDialog v-model="open" class="search" :label="t('search.title')">
    <SearchPanel @done="enterPage" />
  </ModalDialog>
</template>

<style scoped>
.trigger {
  flex: none;
  gap: 8px;
  height: 34px;
  padding: 0 8px;
}
.icon {
  font-size: 17px;
}
.hint {
  display: none;
}
kbd {
  margin-left: 36px;
  font: inherit;
  font-size: 12px;
}
kbd::before {
  content: attr(data-keys);
}
.search {
  width: 560px;
  margin-top: 12vh;
  border-radius: 12px;
}
@media (width >= 1024px) {
  .trigger {
    margin-right: 4px;
    padding: 0 10px;
    background: var(--el-fill-color);
    color: var(--el-text-color-secondary);
  }
  .hint {
    display: inline;
  }
}
</style>
