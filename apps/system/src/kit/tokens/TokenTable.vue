<script setup lang="ts">
import { attempt, useList } from '@portico/shared'
import { ListColumn, ListTable } from '@portico/shared/ui'
import { ElButton, ElTag } from 'element-plus'
import { defineAsyncComponent, shallowRef } from 'vue'
import { useI18n } from 'vue-i18n'
import { afterWrites } from '../../api/writes.ts'
import { useFormats } from '../../locales/useFormats.ts'
import RecordName from '../records/RecordName.vue'
import { useConfirm } from '../records/useConfirm.ts'
import NewSecret from './NewSecret.vue'
import type { NewToken, Token, TokenStore } from './TokenStore.ts'

const TokenDialog = defineAsyncComponent(() => import('./TokenDialog.vue'))
const Column = ListColumn<Token>

const { store } = defineProps<{ store: TokenStore }>()
const adding = defineModel<boolean>('adding', { required: true })

const { t } = useI18n()
const { time } = useFormats()
const confirm = useConfirm()
const added = shallowRef<NewToken[]>([])
const list = useList({ load: (_, signal) => store.list(signal) })
afterWrites(list.reload, 'activity')

async function revoke({ id, name }: Token): Promise<void> {
  if (!(await confirm(t('tokens.revoke'), t('tokens.confirmRevoke', { name })))) return
  const isRevoked = await attempt(() => store.revoke(id), t('tokens.revoked'))
  if (isRevoked) added.value = added.value.filter((token) => token.id !== id)
}
</script>

<template>
  <NewSecret
    v-for="{ id, name, token } in added"
    :key="id"
    :notice="t('tokens.secret', { name })"
    :secret="token"
  />

  <ListTable :list :rows="list.items" :empty="t('tokens.none')">
    <Column v-slot="{ row }" :label="t('name')" kind="main">
      <RecordName :name="row.name" :detail="row.createdBy ?? ''" />
    </Column>
    <Column v-slot="{ row }" :label="t('tokens.created')" kind="optional">{{
      time(row.createdAt)
    }}</Column>
    <Column v-slot="{ row }" :label="t('tokens.used')" kind="optional">
      {{ row.usedAt ? time(row.usedAt) : t('tokens.unused') }}
    </Column>
    <Column v-slot="{ row: { expiresAt } }" :label="t('tokens.expires')" kind="main">
      <template v-if="!expiresAt">{{ t('tokens.noExpiry') }}</template>
      <template v-else-if="Date.parse(expiresAt) > Date.now()">{{ time(expiresAt) }}</template>
      <ElTag v-else type="info" disable-transitions>{{ t('tokens.expired') }}</ElTag>
    </Column>
    <Column v-slot="{ row }" :label="t('actions')" kind="buttons">
      <ElButton link type="danger" @click="revoke(row)">{{ t('tokens.revoke') }}</ElButton>
    </Column>
  </ListTable>

  <TokenDialog v-if="adding" :store @added="added = [...added, $event]" @closed="adding = false" />
</template>
