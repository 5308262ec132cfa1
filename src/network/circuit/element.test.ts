import { groups } from 'd3-array';
import { expect, test } from 'vitest';
import { CORES } from '../parts/cores';
import { KINDS } from './element';

function describeKey(key, { type, name, unit, options, optional, fallback }) {
  const choices = () =>
    options.filter((option) => !CORES.has(option)).map((option) => `\`${option}\``);
  const meaning =
    key === 'core'
      ? ['a toroid’s name', ...choices()].join(' or ')
      : type === 'choice'
        ? choices().join(' or ')
        : name;
  const notes = [type === 'complex' && 'complex', unit, optional && 'optional'];
  if (fallback !== undefined)
    notes.push(`default ${typeof fallback === 'function' ? 'from the link' : fallback}`);
  const detail = notes.filter(Boolean).join(', ');
  return `\`${key}\` ${meaning}${detail && ` (${detail})`}`;
}

/** Many kinds have these, so they are described once. */
const SHARED = {
  Temperature: ['temp'],
  Ratings: ['vmax', 'imax', 'pmax'],
  Tolerance: ['tol', 'pm', 'lock'],
  Range: ['min', 'max', 'step'],
  Stock: ['stock', 'part', 'twin', 'nominal', 'first', 'second'],
};

test('docs/elements.md follows the definitions (vitest -u rewrites it)', async () => {
  const rows = groups(KINDS, ([, { parameters }]) => parameters).map(([parameters, kinds]) => {
    const own = Object.entries(parameters).filter(
      ([key]) => !Object.values(SHARED).flat().includes(key),
    );
    const shared = Object.values(SHARED)
      .flat()
      .filter((key) => key in parameters);
    const keys = own.map((entry) => describeKey(...entry)).join('; ');
    return `| ${kinds.map(([key]) => `\`${key}\``).join(', ')} | ${keys} | ${shared.join(' ')} |\n`;
  });
  const { parameters: ofCoil } = KINDS.get('series-l');
  const shared = Object.entries(SHARED).map(
    ([topic, keys]) =>
      `- ${topic}: ${keys
        .map((key) =>
          describeKey(key, ofCoil[key])
            .replace(/\((H, )?optional\)/, '')
            .trim(),
        )
        .join('; ')}.\n`,
  );
  const page = `# Elements

Generated from \`src/network/kinds/\`. [Links](links.md#elements) explains the keys' meaning and syntax.

| kind | its own keys | shared keys |
| --- | --- | --- |
${rows.join('')}
The shared keys may all be left out. Amounts are in the unit of the part's main value.

${shared.join('')}`;
  await expect(page).toMatchFileSnapshot('../../../docs/elements.md');
});
