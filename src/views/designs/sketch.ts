import { useEffect, useState } from 'react';
import { atMost } from '../../math/thinning';
import { withinRuns } from '../../network/sweep/grid';
import { plottedGridOf } from '../../network/sweep/plotted-grid';
import { readLink } from '../../link/link';
import { toPlane } from '../../math/point';
import { analyse } from '../../network/analysis/analysis';
import { filesOutOfRange } from '../../network/circuit/measured';
import { descriptionOf } from '../../link/title';
import { reflectionAt } from '../../network/sweep/reflections';
import { createSweeper } from '../../network/sweep/sweeper';
import { gatherData } from '../../state/files/link-data';
import { counted, significant } from '../../text/display';
import type { Complex } from '../../math/complex';

const POINTS = 101;

/** What lies further out is off the picture anyway. */
export const place = ({ re, im }: Complex) =>
  [re, -im].map((x) => Math.max(-9, Math.min(9, x || 0)).toFixed(3));

async function sketchOf(text: string) {
  const link = readLink(text, await gatherData(text));
  if (link.problems.length > 0) return { summary: 'Part of it is missing' };
  const { design, view } = link.lesson?.work ?? link;
  const { load, input, match } = analyse(design);
  const { frequencies, runs } = plottedGridOf(design);
  const sweep = createSweeper();
  const locus = runs.map((run) => {
    const few = Float64Array.from(atMost(POINTS, withinRuns([run], frequencies)));
    const { input } = sweep(design, few);
    return Array.from(few, (_, k) => `${k ? '' : 'M'}${place(reflectionAt(input, k)).join()}`).join(
      ' ',
    );
  });
  const hasVswr = match.vswr !== null && filesOutOfRange(design).length === 0;
  return {
    locus: locus.join(' '),
    dots: [load, input].map((point) => toPlane('gamma', point)),
    summary: [
      view.name && descriptionOf(design),
      counted(design.elements.length, 'element'),
      hasVswr && `VSWR ${significant(match.vswr!, 3)}`,
    ]
      .filter(Boolean)
      .join(' · '),
  };
}

export type Sketch = Awaited<ReturnType<typeof sketchOf>>;

let line: Promise<unknown> = Promise.resolve();

/** A long list is worked out one design at a time, so that the page keeps answering. */
export function useSketch(link: string) {
  const [sketch, setSketch] = useState<Sketch>();
  useEffect(() => {
    let isWanted = true;
    line = line
      .then(() => new Promise((turn) => setTimeout(turn)))
      .then(async () => isWanted && setSketch(await sketchOf(link)))
      .catch(() => {});
    return () => void (isWanted = false);
  }, [link]);
  return sketch;
}
