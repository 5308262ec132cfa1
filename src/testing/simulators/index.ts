// Stand-ins for real analysers, written from the protocols' descriptions. They share no code with the
// drivers. Each function refers to nothing outside itself, so that its text can be sent to a browser.

import { createBench } from './bench';
import { createBinary } from './binary';
import { createSerial } from './serial';
import { createShell } from './shell';

export { createBench, createBinary, createSerial, createShell };

/** A script for a page. It leaves `bench` and the simulated `navigator.serial` there. */
export const simulatorScript = (family, options = {}) => `
  window.bench = (${String(createBench)})(${JSON.stringify(options)});
  const device = (${String(family === 'shell' ? createShell : createBinary)})(bench, ${JSON.stringify(options)});
  Object.defineProperty(navigator, 'serial', { value: (${String(createSerial)})(device, bench.random) });`;
