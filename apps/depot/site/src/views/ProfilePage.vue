<script setup lang="ts">
import { account } from '../utils/account.ts'
</script>

<template>
  <div class="app-container">
    <h1>{{ account.name }}</h1>
    <p>Roles: {{ account.roles.join(', ') }}</p>
    <p>Codes: {{ account.codes.join(', ') }}</p>
  </div>
</template>
