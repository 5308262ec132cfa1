const { fstatSync, writeSync } = require('node:fs');

const STDOUT = 1;

/**
 * Node's own stream is slow to make for a pipe, so it is left to a terminal, which needs its
 * encoding, and to a full pipe that will not wait.
 */
function createPrinter(fail) {
  // A reader such as `head` may stop early, which is no fault.
  const onError = (error) => error.code === 'EPIPE' || fail(error.message);
  const openStream = () => process.stdout.on('error', onError);
  let stream = fstatSync(STDOUT).isCharacterDevice() ? openStream() : null;
  return (text) => {
    let rest = Buffer.from(text);
    try {
      while (!stream && rest.length > 0) rest = rest.subarray(writeSync(STDOUT, rest));
    } catch (error) {
      if (error.code === 'EAGAIN') stream = openStream();
      else onError(error);
    }
    stream?.write(rest);
  };
}

module.exports = { createPrinter };
