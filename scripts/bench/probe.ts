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
  // The longest wait of a timer that is always due is the longest that input would have waited.
  probe.watchTasks = () => {
    let [last, longest] = [performance.now(), 0];
    const timer = setInterval(() => {
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    }, 1);
    probe.longestTask = () => {
      clearInterval(timer);
      return longest;
    };
  };
  probe.firstChart = probe.whenShown('[data-mark=input]');
}
