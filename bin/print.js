const { fstatSync, writeSync } = require('node:fs');

const STDOUT = 1;

const hasTerminal = () => fstatSync(STDOUT).isCharacterDevice() && process.stdout.isTTY;

const pause = (milliseconds) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

/**
 * Node's own stream is slow to make for a pipe, and holds in memory all that a slow reader has not
 * taken. So it is left to a terminal, which needs its encoding.
 */
function createPrinter(fail) {
  if (hasTerminal()) return (text) => void process.stdout.write(text);
  return (text) => {
    for (let rest = Buffer.from(text); rest.length > 0;)
      try {
        rest = rest.subarray(writeSync(STDOUT, rest));
      } catch (error) {
        // A reader such as `head` may stop early, which is no fault.
        if (error.code === 'EPIPE' || error.code === 'EOF') return false;
        if (error.code !== 'EAGAIN') fail(`cannot write the answer: ${error.message}`);
        pause(1);
      }
    return true;
  };
}

module.exports = { createPrinter, hasTerminal };
