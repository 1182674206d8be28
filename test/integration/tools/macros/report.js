import labelled from './labelled.macro';
import { taxRate } from './rates';

export const report = () => labelled(taxRate());
