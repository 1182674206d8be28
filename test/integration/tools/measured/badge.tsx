import { Amount } from './amount';
import { CURRENCY } from './rates';

export function Badge({ total }: { total?: number }) {
  if (total === undefined) {
    return <Amount text="none" />;
  }
  return <p>{total > 0 && <Amount text={`${total} ${CURRENCY}`} />}</p>;
}
