/** `navigator.serial` with one port, whose chunks end anywhere. `spoil` may change each reply on its way. */
export function createSerial(device, random) {
  const error = (name) => new DOMException('simulated', name);
  let controller = null;
  let readable = null;
  let writable = null;
  const serial = Object.assign(new EventTarget(), {
    device,
    spoil: (bytes) => bytes,
    /** The name of the exception with which the chooser, or the opening, fails. */
    refusal: { choosing: '', opening: '' },
    isOpen: false,
    isPlugged: true,
    sent: 0,
    longestChunk: 700,
    longReplyMilliseconds: 2,
    getPorts: async () => [],
    /** A port with another id is listed only when no filter is given. */
    hasKnownId: true,
    async requestPort({ filters = [] } = {}) {
      if (serial.refusal.choosing) throw error(serial.refusal.choosing);
      if (filters.length > 0 && !serial.hasKnownId) throw error('NotFoundError');
      return port;
    },
    /** `NetworkError` pulls the cable. Any other error ends only the stream. */
    breakStream(name) {
      serial.isPlugged = name !== 'NetworkError';
      controller?.error(error(name));
      [controller, readable] = [null, null];
      if (!serial.isPlugged) port.dispatchEvent(new Event('disconnect'));
    },
  });
  const port = Object.assign(new EventTarget(), {
    getInfo: () => ({}),
    async open() {
      if (serial.isOpen || serial.refusal.opening)
        throw error(serial.refusal.opening || 'InvalidStateError');
      Object.assign(serial, { isOpen: true, isPlugged: true });
      writable = new WritableStream({
        write(chunk) {
          if (!serial.isPlugged) throw error('NetworkError');
          serial.sent += chunk.length;
          const reply = serial.spoil(serial.device.receive([...chunk]));
          setTimeout(
            () => {
              for (let at = 0; controller && at < reply.length;)
                controller.enqueue(
                  Uint8Array.from(
                    reply.slice(at, (at += 1 + Math.floor(serial.longestChunk * random() ** 3))),
                  ),
                );
            },
            reply.length > 500 ? serial.longReplyMilliseconds : 2,
          );
        },
      });
    },
    async close() {
      if (readable?.locked || writable?.locked) throw new TypeError('A stream is locked.');
      [controller, readable, writable, serial.isOpen] = [null, null, null, false];
    },
  });
  Object.defineProperties(port, {
    writable: { get: () => writable },
    readable: {
      get: () =>
        serial.isOpen && serial.isPlugged
          ? (readable ??= new ReadableStream({
              start: (own) => void (controller = own),
              cancel: () => void (controller = null),
            }))
          : null,
    },
  });
  return serial;
}
