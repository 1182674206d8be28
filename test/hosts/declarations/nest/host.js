module.exports = {
  extends: 'jest-ts',
  title: 'NestJS with ts-jest',
  toolchains: ['frameworks'],
  // It compiles as jest-ts does, which runs the cases.
  mocksModules: false,
};
