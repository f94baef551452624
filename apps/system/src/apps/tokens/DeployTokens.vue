<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { attempt } from '@portico/shared'
import { ListColumn, ListTable } from '@portico/shared/ui'
import { ElButton, ElTag } from 'element-plus'
import { ref, shallowRef } from 'vue'
import type { App, DeployToken, NewDeployToken } from '../../api/types.generated.ts'
import NewSecret from '../../apiTokens/NewSecret.vue'
import RecordName from '../../records/RecordName.vue'
import { useConfirm } from '../../records/useConfirm.ts'
import type { AppApi } from '../api.ts'
import AppSection from '../AppSection.vue'
import { useAppList } from '../useAppList.ts'
import { useMessages } from '../useMessages.ts'
import TokenDialog from './TokenDialog.vue'

const { app, api } = defineProps<{ app: App; api: AppApi }>()

const Column = ListColumn<DeployToken>

const { t, time } = useMessages()
const confirm = useConfirm()
const list = useAppList(() => app, api.tokens)
const adding = ref(false)
const newest = shallowRef<NewDeployToken>()

async function revoke({ id, name }: DeployToken): Promise<void> {
  if (!(await confirm(t('revoke'), t('confirmRevoke', { name })))) return
  const isRevoked = await attempt(() => api.revokeToken(id), t('revoked'))
  if (isRevoked && newest.value?.id === id) newest.value = undefined
}
</script>

<template>
  <AppSection :heading="t('tokens')" :about="t('tokensAbout')">
    <template #actions>
      <ElButton :icon="Plus" @click="adding = true">{{ t('addToken') }}</ElButton>
    </template>

    <NewSecret v-if="newest" :notice="t('secret', { name: newest.name })" :secret="newest.token" />

    <ListTable :list :rows="list.items">
      <Column v-slot="{ row }" :label="t('name')" kind="main">
        <RecordName :name="row.name" :detail="`${row.createdBy} · ${time(row.createdAt)}`" />
      </Column>
      <Column v-slot="{ row }" :label="t('used')" kind="optional">
        {{ row.usedAt ? time(row.usedAt) : t('never') }}
      </Column>
      <Column v-slot="{ row: { expiresAt } }" :label="t('expires')" kind="main">
        <template v-if="!expiresAt">{{ t('noExpiry') }}</template>
        <template v-else-if="Date.parse(expiresAt) > Date.now()">{{ time(expiresAt) }}</template>
        <ElTag v-else type="info" disable-transitions>{{ t('expired') }}</ElTag>
      </Column>
      <Column v-slot="{ row }" :label="t('actions')" kind="buttons">
        <ElButton link type="danger" @click="revoke(row)">{{ t('revoke') }}</ElButton>
      </Column>
    </ListTable>

    <TokenDialog v-if="adding" :api @added="newest = $event" @closed="adding = false" />
  </AppSection>
</template>
