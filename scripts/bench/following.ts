import { max, quantile } from 'd3-array';

/** In the page: one move a frame, and at each frame how many moves old the followers' values are. */
async function framesBehind(slider) {
  let moves = 0;
  let answered = 0;
  const post = Reflect.get(Worker.prototype, 'postMessage');
  Worker.prototype.postMessage = function (call, ...rest) {
    const asked = moves;
    if (call.input?.name === 'hold')
      this.addEventListener('message', () => (answered = asked), { once: true });
    return post.call(this, call, ...rest);
  };
  const first = slider.valueAsNumber;
  const behind = [];
  window.probe.watchTasks();
  while (moves++ < 240) {
    slider.value = first - 2 * (30 - Math.abs((moves % 60) - 30));
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await new Promise(requestAnimationFrame);
    behind.push(moves + 1 - answered);
  }
  return { behind, ...window.probe.longest() };
}

/** How far the other parts lag behind a slider while the match is held. A move that is answered by the next frame is one behind. */
export async function measureFollowing(page, slider, report, verdict) {
  const { x, y, width, height } = await slider.boundingBox();
  const share = await slider.evaluate((input) => input.value / input.max);
  await page.mouse.move(x + 7.5 + share * (width - 15), y + height / 2);
  await page.mouse.down();
  const { behind, task } = await slider.evaluate(framesBehind);
  const usual = quantile(behind, 0.95);
  report(
    'holding the match, six parts and two bands',
    `95% of frames at most ${usual} behind, ${verdict(usual, 2, ' frames')}; all at most ${max(behind)}, the longest task ${task.toFixed(0)} ms`,
  );
  await page.close();
}
