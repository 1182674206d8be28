export { noop as track } from './track';
