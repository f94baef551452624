<script setup lang="ts">
import { Close, Plus } from '@element-plus/icons-vue'
import { API_METHODS, type ApiRule } from '@portico/shared/access'
import { EditorField } from '@portico/shared/ui'
import { ElButton, ElInput, ElOption, ElSelect } from 'element-plus'
import { useI18n } from 'vue-i18n'

const rules = defineModel<ApiRule[]>({ required: true })

const { t } = useI18n()
</script>

<template>
  <EditorField name="apiRules" :label="t('menus.apiRules')" :hint="t('menus.apiRulesHint')" wide>
    <div v-for="(rule, index) in rules" :key="index" class="rule">
      <ElSelect v-model="rule.method" :aria-label="t('menus.ruleMethod', { number: index + 1 })">
        <ElOption v-for="value in API_METHODS" :key="value" :value />
      </ElSelect>
      <ElInput
        v-model="rule.path"
        :aria-label="t('menus.rulePath', { number: index + 1 })"
        placeholder="/news/:id"
      />
      <ElButton
        text
        :icon="Close"
        :aria-label="t('menus.removeRule', { number: index + 1 })"
        @click="rules = rules.toSpliced(index, 1)"
      />
    </div>
    <ElButton size="small" :icon="Plus" @click="rules = [...rules, { method: 'GET', path: '' }]">
      {{ t('menus.addRule') }}
    </ElButton>
  </EditorField>
</template>

<style scoped>
.rule {
  display: grid;
  grid-template-columns: 104px minmax(0, 1fr) 32px;
  gap: 8px;
  width: 100%;
  margin-bottom: 8px;
}
</style>
