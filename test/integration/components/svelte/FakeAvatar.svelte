<script lang="ts">
  const { name }: { name: string } = $props();
</script>

<i>fake {name}</i>
