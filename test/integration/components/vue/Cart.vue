<script lang="ts">
import { total } from '../prices';

const atLoad = total();
</script>

<script setup lang="ts">
import { CURRENCY, format } from '../prices';

const inSetup = total();
</script>

<template>{{ atLoad }} {{ inSetup }} {{ format(1) }} {{ CURRENCY }}</template>
