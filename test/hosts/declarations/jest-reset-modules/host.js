module.exports = {
  extends: 'jest-babel',
  title: 'Jest with babel-jest and resetModules',
  // It expects `import()` in a test to give the copy that the file has imported, which this setting is there to prevent.
  contradicts: 'isolate/b-plain.spec.ts',
};
