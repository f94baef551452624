<template>
  <p>Copy the old front end's <code>src/views/my/route</code> over this folder.</p>
</template>
