import { format } from '../prices';

export const LIMIT = 3;
export const basket = $state({ count: 1 });

export class Label {
  readonly text = $derived(format(basket.count));
}

export const label = (): string => new Label().text;
