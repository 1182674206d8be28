<script lang="ts">
throw new Error('there is no canvas');
export default {};
</script>
