<script setup lang="ts">
import { ElTag } from 'element-plus'
import type { RoleOption } from '../../api/types.generated.ts'
import { roleName } from '../../kit/options/choices.ts'
import type { Options } from '../../kit/options/useOptions.ts'

defineProps<{ keys: string[]; roles: Options<RoleOption> }>()
</script>

<template>
  <div class="role-tags">
    <ElTag v-for="key in keys" :key type="info" disable-transitions>
      {{ roleName(roles.items, key) }}
    </ElTag>
  </div>
</template>

<style scoped>
.role-tags {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}
</style>
