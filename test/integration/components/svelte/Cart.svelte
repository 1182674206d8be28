<script module lang="ts">
  import { total } from '../prices';

  const atLoad = total();
</script>

<script lang="ts">
  import { CURRENCY, format } from '../prices';

  const inScript = total();
</script>

{atLoad} {inScript} {format(1)} {CURRENCY}
