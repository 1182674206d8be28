<script setup lang="ts">
import { ref } from 'vue';
import Avatar from './Avatar.vue';

const picked = ref('');
</script>

<template><Avatar name="Ada" @pick="picked = $event" />{{ picked }}</template>
