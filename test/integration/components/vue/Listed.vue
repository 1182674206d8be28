<script>
import { format } from '../prices';
import Avatar from './Avatar.vue';

export default { components: { Avatar }, methods: { price: () => format(2) } };
</script>

<template><Avatar name="Ada" /> {{ price() }}</template>
