<template>
  <h1>A plain page</h1>
</template>
