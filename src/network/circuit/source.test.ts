import { expect, test } from 'vitest';
import { resultsOf } from '../../files/writers/results';
import { dataNamedIn, writeLink } from '../../link/link';
import { DEFAULT_VIEW } from '../../link/default-view';
import { dataFrom, designOf, designWith, expectClose } from '../../testing/helpers';
import { onePortText, seriesRlc } from '../../testing/samples';
import { analyse } from '../analysis/analysis';
import { vswrOf } from '../analysis/mismatch';
import { bandsQuery } from '../queries/band-queries';
import { QUANTITIES, seriesOf, valueAt } from '../sweep/quantities';
import { sweptOf } from '../sweep/sweeper';

const ohmsAt = seriesRlc(20, 1e-6, 100e-12);
const file = dataFrom(onePortText(ohmsAt, 10e6, 20e6, 11), 'driver.s1p');
const PARTS = 'load=30&e=series-r:r=10&e=shunt-c:c=100p';

test('a measured source is, at each frequency, the impedance that it was measured from', () => {
  const design = designWith(file, `#f=12M&source=file:FILE&${PARTS}`);
  const swept = sweptOf(design);
  expect(swept.frequencies).toHaveLength(11);
  const found = ['vswr', 'gainDb', 'noiseFigureDb'].map((name) => [
    name,
    [...swept.frequencies].map((_, point) => seriesOf(QUANTITIES[name], swept)(point)),
  ]);
  for (const [name, values] of found)
    values.forEach((value, point) => {
      const f = 10e6 + 1e6 * point;
      const typed = { ...designOf(`#${PARTS}`), source: { re: ohmsAt(f)[0], im: ohmsAt(f)[1] } };
      expectClose(value, valueAt(QUANTITIES[name], typed, f));
    });
});

test('a source of R + jX into R reflects X²/(4R² + X²), in the results and for the optimiser', () => {
  const design = designWith(file, '#f=12M&source=file:FILE&load=20');
  const share = (f) => ohmsAt(f)[1] ** 2 / (1600 + ohmsAt(f)[1] ** 2);
  const { match, files } = resultsOf(analyse(design));
  expectClose(match.gamma[0] ** 2 + match.gamma[1] ** 2, share(12e6));
  expect(files).toMatchObject([{ name: 'driver.s1p' }]);
  expectClose(
    bandsQuery.run(design, [{ start: 15e6, stop: 19e6 }]).worst.vswr.value,
    vswrOf(share(19e6)),
  );
});

test('a link carries the source’s data', () => {
  const link = writeLink({
    design: designWith(file, '#f=12M&source=file:FILE'),
    view: DEFAULT_VIEW,
  });
  expect(dataNamedIn(link)).toEqual(new Map([[file.id, file.packed]]));
});
