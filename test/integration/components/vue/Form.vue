<script setup lang="ts">
import { ref } from 'vue';
import Field from './Field.vue';

const text = ref('a');
</script>

<template>
  <Field v-model="text" class="wide">{{ text.length }}</Field>
</template>
