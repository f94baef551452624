<script setup lang="ts">
import { Download } from '@element-plus/icons-vue'
import { useLoad, useSubmit } from '@portico/shared'
import { LoadError } from '@portico/shared/ui'
import { ElAlert, ElButton } from 'element-plus'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import type { Invitation, InvitationList, LinksImpact } from '../../api/types.generated.ts'
import { answerOf } from '../../api/writes.ts'
import app from '../../app.ts'
import DialogFrame from '../../kit/editor/DialogFrame.vue'
import NewSecret from '../../kit/tokens/NewSecret.vue'
import { useMayLoseSecrets, useShownOnce } from '../../kit/tokens/useShownOnce.ts'
import peopleText from '../../locales/en.json?people&part'
import { useEnglish } from '../../locales/useEnglish.ts'
import { useFormats } from '../../locales/useFormats.ts'
import { saveLinks } from '../imports/saveLinks.ts'

const PATH = '/users/activation-links'

const props = defineProps<{
  /** Whom to make links for: the list's filters, or `ids`. */
  filter?: object
  /** Set when that is one person. */
  name?: string
  /** In place of `filter`, a link that has just been made. */
  made?: Invitation
}>()

useEnglish(peopleText)
const { t } = useI18n()
const { counted, time } = useFormats()
const { busy, message, submit } = useSubmit()
const mayLoseSecrets = useMayLoseSecrets()
const open = ref(true)
const isIn = ref(false)
const links = shallowRef(props.made ? [props.made] : [])
const only = computed(() => (links.value.length === 1 ? links.value[0] : undefined))
const body = useTemplateRef('body')
const leave = useTemplateRef('leave')

const { data, error, reload } = useLoad(async (signal) => {
  if (props.made) return undefined
  return (await app.api.get<LinksImpact>(`${PATH}/impact`, { params: props.filter, signal })).data
})

const lines = computed(() => {
  if (!data.value) return []
  const counts = data.value
  const parts = (['links', 'replaced', 'disabled', 'activated'] as const).filter((p) => counts[p])
  if (props.name) return parts.map((part) => t(`people.links.one.${part}`, { name: props.name }))
  const said = parts.map((part) => counted(`people.links.many.${part}`, counts[part]))
  return counts.links ? said : [t('people.links.nobody'), ...said]
})

useShownOnce(() => busy.value)
watch([isIn, links], () => (body.value?.querySelector('input') ?? leave.value?.$el)?.focus(), {
  flush: 'post',
})

async function make(): Promise<void> {
  const params = { ...props.filter, expected: data.value?.links }
  const request = app.api.post<InvitationList>(PATH, {}, { params, timeout: 0 })
  const { items } = await answerOf(request).catch(async (failure: unknown) => {
    await reload()
    throw failure
  })
  links.value = items
  if (items.length > 1) saveLinks(items)
}

async function close(): Promise<void> {
  open.value = busy.value || !(await mayLoseSecrets())
}
</script>

<template>
  <DialogFrame
    :model-value="open"
    :title="t(name || made ? 'users.newLink' : 'people.links.title')"
    :width="520"
    :before-close="close"
    :close-on-click-modal="false"
    @opened="isIn = true"
  >
    <div ref="body" class="links">
      <NewSecret
        v-if="only"
        :secret="only.url"
        :label="t('people.links.label')"
        :notice="t('people.links.send', { name: only.name, time: time(only.expiresAt) })"
        @saved="open = false"
      />
      <template v-else-if="links.length > 0">
        <p role="status">{{ t('people.links.downloaded') }}</p>
        <ElButton :icon="Download" @click="saveLinks(links)">
          {{ t('people.links.downloadAgain') }}
        </ElButton>
      </template>
      <LoadError v-else-if="error" :error @retry="reload" />
      <div v-else role="status">
        <p v-for="line in data ? lines : [t('loading')]" :key="line">{{ line }}</p>
      </div>
      <ElAlert v-if="message" type="error" :title="message" :closable="false" show-icon />
    </div>
    <template v-if="!only" #footer>
      <ElButton ref="leave" @click="close">
        {{ t(links.length === 0 && data?.links ? 'editor.cancel' : 'close') }}
      </ElButton>
      <ElButton
        v-if="links.length === 0 && data?.links"
        :type="data.replaced ? 'danger' : 'primary'"
        :aria-busy="busy"
        @click="submit(make)"
      >
        {{ counted('people.links.make', data.links) }}
      </ElButton>
    </template>
  </DialogFrame>
</template>

<style scoped>
.links {
  padding-bottom: 8px;
}

.links > p,
[role='status'] > p {
  margin: 0 0 8px;
  overflow-wrap: anywhere;
}
</style>
