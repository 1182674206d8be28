export * from './rates';
export { format } from './format';
