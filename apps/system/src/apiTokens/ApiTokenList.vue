<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { attempt, useList } from '@portico/shared'
import { ListColumn, ListTable, PageCard } from '@portico/shared/ui'
import { ElButton, ElMessageBox, ElTag } from 'element-plus'
import { ref, shallowRef } from 'vue'
import { useI18n } from 'vue-i18n'
import type { ApiToken, NewApiToken } from '../api/types.generated.ts'
import { listTokens, revokeToken } from './api.ts'
import ApiTokenDialog from './ApiTokenDialog.vue'
import { messages } from './messages.ts'
import NewSecret from './NewSecret.vue'

const DATE = { dateStyle: 'medium' } as const
const Column = ListColumn<ApiToken>

const { t, d } = useI18n({ messages })
const list = useList({ load: listTokens })
const adding = ref(false)
const newest = shallowRef<NewApiToken>()

async function show(token: NewApiToken): Promise<void> {
  newest.value = token
  await list.reload()
}

async function revoke(token: ApiToken): Promise<void> {
  const answer = await ElMessageBox.confirm(t('confirmRevoke', { name: token.name }), {
    title: t('revoke'),
    confirmButtonText: t('revoke'),
    confirmButtonType: 'danger',
    cancelButtonText: t('keep'),
  }).catch(() => 'cancel')
  if (answer !== 'confirm') return
  const isRevoked = await attempt(() => revokeToken(token), t('revoked'))
  if (isRevoked && newest.value?.id === token.id) newest.value = undefined
  await list.reload()
}
</script>

<template>
  <PageCard :heading="t('heading')">
    <template #actions>
      <ElButton type="primary" :icon="Plus" @click="adding = true">{{ $t('add') }}</ElButton>
    </template>

    <p>{{ t('about') }}</p>
    <NewSecret v-if="newest" :notice="t('secret', { name: newest.name })" :secret="newest.token" />

    <ListTable :list :rows="list.items">
      <Column field="name" :label="$t('name')" kind="main" />
      <Column v-slot="{ row }" :label="t('created')" kind="optional">
        {{ d(row.createdAt, DATE) }}
      </Column>
      <Column v-slot="{ row }" :label="t('used')" kind="optional">
        {{ row.usedAt ? d(row.usedAt, { ...DATE, timeStyle: 'short' }) : t('unused') }}
      </Column>
      <Column v-slot="{ row }" :label="t('expires')">
        <template v-if="Date.parse(row.expiresAt) > Date.now()">{{
          d(row.expiresAt, DATE)
        }}</template>
        <ElTag v-else type="info" disable-transitions>{{ t('expired') }}</ElTag>
      </Column>
      <Column v-slot="{ row }" :label="$t('actions')" kind="buttons">
        <ElButton link type="danger" @click="revoke(row)">{{ t('revoke') }}</ElButton>
      </Column>
    </ListTable>

    <ApiTokenDialog v-if="adding" @added="show" @closed="adding = false" />
  </PageCard>
</template>

<style scoped>
p {
  margin: 0;
  color: var(--el-text-color-regular);
}
</style>
