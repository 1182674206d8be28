<script setup lang="ts">
const text = defineModel<string>();
</script>

<template>
  <button @click="text += '!'"><slot />{{ text }}</button>
</template>
