<script lang="ts">
  import Avatar from './Avatar.svelte';
</script>

<p><Avatar name="Ada" /></p>
