export default () => 'ms from the root';
