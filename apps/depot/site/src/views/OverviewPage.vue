<script setup lang="ts">
import { account } from '../utils/account.ts'
</script>

<template>
  <div class="app-container">
    <h1>Welcome to the depot, {{ account.name }}</h1>
    <p>This is a company’s old admin system. It has its own users, roles, menu and back end.</p>
    <ul>
      <li>The menu is the one that its back end gives you.</li>
      <li>
        <RouterLink to="/stock/part">Parts</RouterLink> has moved into an app of the portal, with
        its code as it was.
      </li>
      <li>What its admin ticks under Clerks’ rights reaches a clerk at their next click.</li>
    </ul>
  </div>
</template>
