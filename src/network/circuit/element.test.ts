import { expect, test } from 'vitest';
import { KINDS } from './element';

function describeKey(key, { type, name, unit, options, optional, fallback }) {
  const meaning = type === 'choice' ? options.map((option) => `\`${option}\``).join(' or ') : name;
  const notes = [type === 'complex' && 'complex', unit, optional && 'optional'];
  if (fallback !== undefined)
    notes.push(`default ${typeof fallback === 'function' ? 'from the link' : fallback}`);
  const detail = notes.filter(Boolean).join(', ');
  return `\`${key}\` ${meaning}${detail && ` (${detail})`}`;
}

test('docs/elements.md follows the definitions (vitest -u rewrites it)', async () => {
  const rows = [...KINDS].map(([key, { name, parameters }]) => {
    const keys = Object.entries(parameters).map((entry) => describeKey(...entry));
    return `| \`${key}\` | ${name} | ${keys.join('; ')} |\n`;
  });
  const page = `# Elements

Generated from \`src/network/kinds/\`. [Links](links.md#elements) explains the keys' meaning and syntax.

| kind | name | keys |
| --- | --- | --- |
${rows.join('')}`;
  await expect(page).toMatchFileSnapshot('../../../docs/elements.md');
});
