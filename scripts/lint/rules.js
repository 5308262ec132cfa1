import { dirname, resolve } from 'node:path';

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

/** A folder of `network/` imports from those before it. */
const FLOORS = `two-port data lines windings kinds circuit analysis noise sweep amplifier load-map
  power parts problem tuner matching measurement fitting filters queries`.split(/\s+/);

const floorOf = (path) => FLOORS.indexOf(/\/network\/([^/]+)\//.exec(path)?.[1]);

const networkFloors = {
  create: (context) => ({
    ImportDeclaration(node) {
      const own = floorOf(context.filename);
      const other = floorOf(resolve(dirname(context.filename), node.source.value));
      // A branch holds elements, so the types of kinds and of circuits name each other.
      const isRecursion =
        node.importKind === 'type' && FLOORS[own] === 'kinds' && FLOORS[other] === 'circuit';
      if (other > own && !isRecursion)
        context.report({ node, message: 'Imports go one way: see docs/architecture.md.' });
    },
  }),
};

const reading = (isRead, message) => ({
  create: (context) => ({
    MemberExpression: (node) => isRead(node) && context.report({ node, message }),
  }),
});

const onlyTheFold = reading(
  (node) => ['bypassed', 'repeat'].includes(node.property.name) && node.parent.callee !== node,
  'Only the fold knows of bypasses and repeats: ask circuit/fold.ts.',
);

const wholeKindNames = reading(
  ({ object, property }) =>
    (object.property ?? object).name === 'kind' &&
    /^(startsWith|endsWith|split|at|slice|replace|match)$/.test(property.name),
  'A kind’s name is not parsed: ask partOf or mountOf.',
);

export default {
  meta: { name: 'house' },
  rules: {
    'one-name-a-line': oneNameALine,
    'network-floors': networkFloors,
    'only-the-fold': onlyTheFold,
    'whole-kind-names': wholeKindNames,
  },
};
