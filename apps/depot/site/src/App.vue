<script setup lang="ts">
import { useRouter } from 'vue-router'

const pages = useRouter().options.routes.filter(({ name }) => name)
</script>

<template>
  <!-- The `ruoyi` preset's CSS hides this, by the class that it has in RuoYi. -->
  <nav class="sidebar-container">
    <RouterLink v-for="{ path, name } in pages" :key="path" :to="path">{{ name }}</RouterLink>
  </nav>
  <main class="main-container">
    <RouterView v-slot="{ Component }">
      <KeepAlive><component :is="Component" /></KeepAlive>
    </RouterView>
  </main>
</template>

<style>
body {
  margin: 0;
  background: white;
  color: var(--el-text-color-primary);
  font:
    14px/1.6 system-ui,
    sans-serif;
}
.sidebar-container {
  position: fixed;
  display: grid;
  gap: 12px;
  padding: 20px;
}
.main-container {
  margin-left: 180px;
}
.app-container {
  padding: 20px;
}
h1 {
  margin: 0 0 12px;
  font-size: 18px;
}
a {
  color: var(--el-color-primary-dark-2);
}
</style>
