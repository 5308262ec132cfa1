import { expect, test } from 'vitest';
import { frameKey } from '../link/view';
import { analyse } from '../network/analysis/analysis';
import { buildScene, OVERLAYS } from '../scene/scene';
import { LESSONS } from '../views/lessons/lessons';
import { snapshotOf } from '../views/lessons/page';
import { layOut as layOutPlane } from '../views/plane/lay-out';
import { viewportOf } from '../views/plane/viewport';
import { lensOf, orbitOf } from '../views/sphere/camera';
import { layOut as layOutSphere } from '../views/sphere/lay-out';
import { wrapLens } from '../views/sphere/wrap-lens';

/** The large picture in a window of 1280×720, over a panel. */
const SIZE = { width: 590, height: 540 };

// Leaving a label out keeps a picture clear, so the browser's test of crossed labels would not notice it.
test.each(Object.values(LESSONS).flat())('$title: every label finds a place', async (page) => {
  const { design, view } = snapshotOf(page);
  const analysis = analyse(design);
  const wanted = Object.values(OVERLAYS).filter(({ isWanted }) => isWanted({ design, view }));
  const overlays = await Promise.all(wanted.map(async ({ load }) => (await load()).overlay));
  const scene = buildScene(analysis, view, overlays);
  const marks = (page.edits ?? []).reduce((edited, edit) => edit(edited, analysis), scene.marks);
  const lens =
    view.construction === 'wrap'
      ? wrapLens(view.scrub, SIZE)
      : lensOf(orbitOf(view.camera), view.sphereZoom, SIZE);
  const { annotations } =
    view.lead === 'sphere'
      ? layOutSphere(marks, lens)
      : layOutPlane(
          { ...scene, marks },
          undefined,
          viewportOf(view.plane, view[frameKey(view.plane)], SIZE),
          [],
        );
  const named = marks
    .filter(({ label, only = view.lead }) => label && only === view.lead)
    .map(({ id }) => id);
  expect(annotations.labels.map(({ id }) => id)).toEqual(expect.arrayContaining(named));
});
