import { Till, till } from './shop';

export const madeEarly = new Till();
export const keptEarly = { till };
