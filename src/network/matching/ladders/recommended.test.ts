import { expect, test } from 'vitest';
import { match, readLink } from '../../../library';
import { designOf } from '../../../testing/helpers';
import { suitedFamilies } from '../../parts/families';

const ANTENNA =
  '#f=2.44G&load=circuit:a&e.a=shunt-c:c=0.5p&e.a=series-rlc:form=series,r=14,l=9n,c=0.43p';

test.each(['2.43G:2.45G', '2.4G:2.48G', '2.35G:2.55G', '2.2G:2.7G'])(
  'over %s, the network to build has the fewest parts within 0.05 dB of the best',
  async (band) => {
    const networks = await match(readLink(`${ANTENNA}&band=${band}`));
    const near = networks.filter(({ lossDb }) => lossDb <= networks[0].lossDb + 0.05);
    const fewest = Math.min(...near.map(({ parts }) => parts.length));
    expect(networks.filter(({ recommended }) => recommended)).toEqual([
      near.find(({ parts }) => parts.length === fewest),
    ]);
  },
);

test.each([
  ['f=433M', '', 'wire0603', 'c0603'],
  ['f=433M&power=50', '', 'air', 'c0805'],
  ['f=915M', 'e=series-l:l=220n&e=shunt-c:c=2p', 'wire0603', 'c0402'],
  ['f=145M&pads=shunt,series', 'e=series-l:l=100n', 'wire0805', 'c0805'],
  ['f=7M&pads=shunt,series', 'e=series-l:l=5u&e=shunt-c:c=1n', 'toroid', 'c0805'],
])('the families for %s %s', (job, network, coils, capacitors) =>
  expect(suitedFamilies(designOf(`#${job}`), designOf(`#v=1&${network}`).elements)).toEqual({
    coils,
    capacitors,
  }),
);
