<script module>
  throw new Error('there is no canvas');
</script>
