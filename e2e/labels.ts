import { expect } from './app';

/**
 * Runs in the page. It lists each label of a picture that is clipped, covered, or crossed by a
 * mark's line. Boxes and lines are the browser's own measurements, not the app's estimates.
 */
export function faultyLabels() {
  const BACKGROUND = /^(flow-lines|image-grid|ruling-|rim$)/;
  const faults = [];
  let count = 0;
  for (const figure of document.querySelectorAll(':is(.plane, .sphere) > .figure')) {
    const frame = figure.getBoundingClientRect();
    // A text's box has room for accents above and below, which these letters do not use.
    const labels = [...figure.querySelectorAll('svg text')].map((text) => {
      const { left, right, top, bottom } = text.getBoundingClientRect();
      return { name: text.textContent, left, right, top: top + 2.5, bottom: bottom - 1.5 };
    });
    count += labels.length;
    const meets = (a, b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    const covers = [
      ...figure.querySelectorAll('.plane-notes :is(p, button), .marks g[data-mark] > g'),
    ].map((node) => ({
      ...node.getBoundingClientRect().toJSON(),
      name: node.closest('[data-mark]')?.dataset.mark ?? 'a note',
    }));
    labels.forEach((label, k) => {
      const { name, left, right, top, bottom } = label;
      if (left < frame.left || right > frame.right || top < frame.top || bottom > frame.bottom)
        faults.push(`“${name}” is clipped`);
      for (const other of [...labels.slice(0, k), ...covers])
        if (meets(label, other)) faults.push(`“${name}” overlaps “${other.name}”`);
    });
    for (const line of figure.querySelectorAll(':is(path, circle):is([data-mark], [data-line])')) {
      const name = line.dataset.mark ?? line.dataset.line;
      if (BACKGROUND.test(name)) continue;
      const half = line.getAttribute('stroke-width') / 2;
      const dashes = line.getAttribute('stroke-dasharray');
      // A label in the gap between two dashes is crossed all the same.
      line.removeAttribute('stroke-dasharray');
      const reach = line.getBoundingClientRect();
      for (const label of labels) {
        if (
          !meets(label, {
            left: reach.left - half,
            right: reach.right + half,
            top: reach.top - half,
            bottom: reach.bottom + half,
          })
        )
          continue;
        // A line that enters a box crosses its edge.
        const edge = [];
        for (let x = label.left; x <= label.right; x += half)
          edge.push([x, label.top], [x, label.bottom]);
        for (let y = label.top; y <= label.bottom; y += half)
          edge.push([label.left, y], [label.right, y]);
        if (
          edge.some(([x, y]) => line.isPointInStroke(new DOMPoint(x - frame.left, y - frame.top)))
        )
          faults.push(`“${label.name}” is crossed by ${name}`);
      }
      if (dashes) line.setAttribute('stroke-dasharray', dashes);
    }
  }
  return { faults, count };
}

export async function expectClearLabels(app, where) {
  await app.settled();
  await app.page.evaluate(() => document.fonts.ready);
  // A pane that has just changed its size is drawn again a frame or two later.
  let { faults, count } = await app.page.evaluate(faultyLabels);
  for (let again = 0; again < 3 && faults.some((fault) => fault.endsWith('clipped')); again++) {
    await app.settled();
    ({ faults, count } = await app.page.evaluate(faultyLabels));
  }
  expect.soft(faults, where).toEqual([]);
  expect(count, where).toBeGreaterThan(2);
}
