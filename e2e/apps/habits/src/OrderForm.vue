<script setup lang="ts">
import { ref } from 'vue'
import {
  isNavigationFailure,
  NavigationFailureType,
  onBeforeRouteUpdate,
  useRouter,
} from 'vue-router'

defineProps<{ id: string }>()
const router = useRouter()
const remark = ref('')
const outcome = ref('')

onBeforeRouteUpdate(() => remark.value !== 'stay')

async function push(to: string) {
  const failure = await router.push(to)
  const isRefused = isNavigationFailure(failure, NavigationFailureType.aborted)
  outcome.value = isRefused ? `refused ${failure.to.fullPath}` : 'went'
}
</script>

<template>
  <h1>Order {{ id }}</h1>
  <input v-model="remark" aria-label="Remark" />
  <RouterLink :to="{ name: 'history' }">History</RouterLink>
  <RouterLink to="/orders/2/lines">Next order</RouterLink>
  <button @click="push(`/orders/${id}/lines`)">Push lines</button>
  <button @click="push('?page=2')">Push a query</button>
  <p>Outcome: {{ outcome }}</p>
  <RouterView />
</template>
