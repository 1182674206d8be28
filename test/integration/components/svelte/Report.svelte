<script lang="ts">
  import Chart from './Chart.svelte';
</script>

<Chart name="Sales" />
