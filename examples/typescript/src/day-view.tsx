import type { Hour } from './forecast';
import { RainChart } from './rain-chart';

export function DayView({ hours }: { hours: Hour[] }) {
  const values = hours.map(({ rainMm }) => rainMm);
  return <section>{values.some((value) => value > 0) ? <RainChart values={values} /> : 'Dry all day'}</section>;
}
