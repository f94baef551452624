<template>
  <p>A component that nothing imports</p>
</template>
