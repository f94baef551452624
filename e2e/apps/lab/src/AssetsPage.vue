<template>
  <img src="./square.svg" alt="Square" />
  <p class="backdrop lab-paint">Backdrop</p>
</template>

<style>
@font-face {
  font-family: LabFont;
  src: url('./one-box.ttf');
}
.backdrop {
  background: url('./stripe.svg');
  font-family: LabFont, sans-serif;
  letter-spacing: 3px;
}
</style>
