<script setup lang="ts">
import Chart from './Chart.vue';
</script>

<template><Chart title="Sales" /></template>
