/** `const [a, b] = [x, y]` makes the reader pair names with values, and builds an array for nothing. */
const oneNameALine = {
  meta: { fixable: 'code' },
  create: (context) => ({
    VariableDeclarator(node) {
      const { id, parent } = node;
      const list = node.init?.type === 'TSAsExpression' ? node.init.expression : node.init;
      if (id.type !== 'ArrayPattern' || list?.type !== 'ArrayExpression') return;
      if ([...id.elements, ...list.elements].some((one) => /Rest|Spread/.test(one?.type))) return;
      const text = (part) => context.sourceCode.getText(part);
      const isPlain =
        list === node.init &&
        !id.typeAnnotation &&
        parent.declarations.length === 1 &&
        !parent.parent.type.startsWith('For') &&
        id.elements.every((name) => name && name.type !== 'AssignmentPattern');
      const start = parent.parent.type === 'ExportNamedDeclaration' ? 'export ' : '';
      const lines = () =>
        id.elements.map((name, k) => `${parent.kind} ${text(name)} = ${text(list.elements[k])};`);
      context.report({
        node,
        message: 'Declare each of these on a line of its own.',
        fix: (fixer) => (isPlain ? fixer.replaceText(parent, lines().join(`\n${start}`)) : null),
      });
    },
  }),
};

export default { meta: { name: 'house' }, rules: { 'one-name-a-line': oneNameALine } };
