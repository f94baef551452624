<script setup lang="ts">
import { ref } from 'vue'

const shown = ref(true)
</script>

<template>
  <button @click="shown = !shown">Toggle</button>
  <p v-if="shown">Toggled text</p>
  <p v-permission="'lab:secret'">Secret text</p>
  <button v-action:secret.disable>Greyed</button>
  <Can permission="lab:secret">
    Secret slot
    <template #fallback>Fallback slot</template>
  </Can>
  <ElTable :data="[{ open: 'Open cell', secret: 'Secret cell' }]">
    <ElTableColumn prop="open" label="Open column" />
    <ElTableColumn v-permission="'lab:secret'" prop="secret" label="Secret column" />
  </ElTable>
  <ElTabs model-value="0">
    <ElTabPane label="Open pane" />
    <ElTabPane v-action:secret label="Secret pane" />
  </ElTabs>
  <ElDropdown trigger="click">
    <ElButton>More</ElButton>
    <template #dropdown>
      <ElDropdownMenu>
        <ElDropdownItem>Open item</ElDropdownItem>
        <ElDropdownItem v-permission="'lab:secret'">Secret item</ElDropdownItem>
      </ElDropdownMenu>
    </template>
  </ElDropdown>
</template>
