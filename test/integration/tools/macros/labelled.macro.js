const { createMacro } = require('babel-plugin-macros');

// As translation and styling macros do, it moves its argument and adds an import of its run-time half.
module.exports = createMacro(({ references, state, babel: { template, types } }) => {
  const program = state.file.path;
  const label = program.scope.generateUidIdentifier('label');
  const [added] = program.unshiftContainer(
    'body',
    template.statement.ast`import { label as ${label} } from './label';`,
  );
  program.scope.registerDeclaration(added);
  for (const { parentPath: call } of references.default) {
    const [argument] = call.get('arguments');
    call.replaceWith(
      types.callExpression(types.cloneNode(label), [types.stringLiteral(argument.getSource()), argument.node]),
    );
  }
});
