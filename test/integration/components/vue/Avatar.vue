<script setup lang="ts">
defineProps<{ name: string }>();
defineEmits<{ pick: [name: string] }>();
</script>

<template>
  <b>real {{ name }}</b>
</template>

<style scoped>
b {
  color: red;
}
</style>
