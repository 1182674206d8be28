<script lang="ts">
  const { name }: { name: string } = $props();
</script>

<b>real {name}</b>

<style>
  b {
    color: red;
  }
</style>
