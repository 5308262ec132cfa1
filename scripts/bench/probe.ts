/** Runs in the page before the app: it counts frames and GPU objects, and times the first chart. */
export function installProbe() {
  const probe = (window.probe = { frames: 0, draws: 0, gpuObjects: 0, isTimingFrames: false });
  const after = (owner, name, hook) => {
    const original = owner[name];
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      hook(this);
      return result;
    };
  };
  const gl = WebGL2RenderingContext.prototype;
  for (const kind of [
    'Buffer',
    'Texture',
    'Program',
    'VertexArray',
    'Framebuffer',
    'Renderbuffer',
  ]) {
    after(gl, `create${kind}`, () => probe.gpuObjects++);
    after(gl, `delete${kind}`, () => probe.gpuObjects--);
  }
  after(gl, 'drawElements', (context) => {
    probe.draws++;
    if (!probe.isTimingFrames) return;
    // Reading a pixel waits until the frame is really drawn.
    context.readPixels(0, 0, 1, 1, context.RGBA, context.UNSIGNED_BYTE, new Uint8Array(4));
    probe.drawnAt = performance.now();
  });
  after(window, 'requestAnimationFrame', () => probe.frames++);
  addEventListener('input', () => (probe.inputAt = performance.now()), true);
  probe.whenShown = (selector) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        const addedAt = performance.now();
        requestAnimationFrame(() =>
          setTimeout(() => resolve({ addedAt, paintedAt: performance.now() })),
        );
      });
      observer.observe(document, { childList: true, subtree: true });
    });
  // Input is served between any two tasks. A timer is not, so its wait shows a run of tasks too.
  probe.watchTasks = () => {
    let last = performance.now();
    let run = 0;
    let task = 0;
    const timer = setInterval(() => {
      run = Math.max(run, performance.now() - last);
      last = performance.now();
    }, 1);
    const take = (entries) => (task = Math.max(task, ...entries.map(({ duration }) => duration)));
    const observer = new PerformanceObserver((list) => take(list.getEntries()));
    observer.observe({ type: 'longtask' });
    probe.longest = () => {
      take(observer.takeRecords());
      observer.disconnect();
      clearInterval(timer);
      // The browser reports only tasks over 50 ms.
      return { run, task: task || Math.min(run, 50) };
    };
  };
  probe.firstChart = probe.whenShown('[data-mark=input]');
}
