/** Transformers of the kinds that projects run beside ours, by name, as a scenario cannot carry functions. */
module.exports = (ts) => {
  const { factory } = ts;

  const visiting = (change) => (context) => (file) => {
    const visit = (node) => change(ts.visitEachChild(node, visit, context));
    return ts.visitEachChild(file, visit, context);
  };

  const resolveAliases = visiting((node) =>
    ts.isStringLiteral(node) && node.text.startsWith('@/')
      ? factory.createStringLiteral(`.${node.text.slice(1)}`)
      : node,
  );

  const rebuildCalls = visiting((node) =>
    ts.isCallExpression(node) ? factory.createCallExpression(node.expression, undefined, [...node.arguments]) : node,
  );

  /** As Angular's transformers do, under a name that the compiler makes unique. */
  const addImport = (context) => (file) => {
    if (!file.text.includes('ADDED')) return file;
    const name = factory.createUniqueName('support');
    const clause = factory.createImportClause(false, undefined, factory.createNamespaceImport(name));
    const declaration = factory.createImportDeclaration(undefined, clause, factory.createStringLiteral('./support'));
    const read = (node) =>
      ts.isIdentifier(node) && node.text === 'ADDED' ? factory.createPropertyAccessExpression(name, 'NAME') : node;
    return factory.updateSourceFile(file, [declaration, ...visiting(read)(context)(file).statements]);
  };

  return { resolveAliases, rebuildCalls, addImport };
};
