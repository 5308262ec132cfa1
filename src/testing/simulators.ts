// Stand-ins for real analysers, written from the protocols' descriptions. They share no code with the
// drivers. Each function refers to nothing outside itself, so that its text can be sent to a browser.

/** What is on the ports, behind an error box. Change `gamma` and `s21` at will. */
export function createBench({ isRaw = false, seed = 1 } = {}) {
  let state = seed * 7919;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
  const turned = (size, seconds, phase) => (f) => [
    size * Math.cos(phase - 2 * Math.PI * f * seconds),
    size * Math.sin(phase - 2 * Math.PI * f * seconds),
  ];
  const [directivity, match, tracking, passing, leak] = [
    [0.05, 0.2],
    [0.05, 0.3],
    [0.5, 1.1],
    [0.4, 0.9],
    [0.001, 0.003],
  ].map(([low, high]) => turned(low + (high - low) * random(), 3e-9 * random(), 7 * random()));
  const bench = {
    random,
    noise: 0,
    gamma: (_f) => [0, 0],
    s21: (_f) => [0, 0],
    /** S₁₁ and S₂₁, as the device reads them. */
    read(f) {
      const [gamma, s21] = [bench.gamma(f), bench.s21(f)];
      const noisy = (parts) => parts.map((part) => part + bench.noise * (random() - 0.5));
      if (!isRaw) return noisy([...gamma, ...s21]);
      const [x, y] = times(match(f), gamma);
      const square = (1 - x) ** 2 + y * y;
      const [seen, through] = [
        times(times(tracking(f), gamma), [(1 - x) / square, y / square]),
        times(passing(f), s21),
      ];
      return noisy([
        seen[0] + directivity(f)[0],
        seen[1] + directivity(f)[1],
        through[0] + leak(f)[0],
        through[1] + leak(f)[1],
      ]);
    },
  };
  return bench;
}

/**
 * The text shell. `firmware` is `D` (DiSlord's), `0.8`, `0.4` (no mask), `0.1` (no scan, no version)
 * or `F` (no scan, and other words).
 */
export function createShell(
  bench,
  {
    firmware = 'D',
    board = 'NanoVNA-H 4',
    commas = false,
    mostPoints = 101,
    leastPoints = 1,
    isCalibrated = true,
  } = {},
) {
  let [line, hasGreeted] = ['', false];
  const gridOf = (a, b, n) =>
    Array.from({ length: n }, (_, i) =>
      firmware === 'D'
        ? a + Math.floor((i * (b - a) + Math.floor((n - 1) / 2)) / (n - 1))
        : a + i * Math.floor((b - a) / (n - 1)),
    );
  const device = {
    sweep: [50_000, 900_000_000, 101],
    isPaused: false,
    commands: [],
    sins: [],
    receive,
  };
  let grid = gridOf(...device.sweep);
  const field = (x) => (commas ? x.toFixed(9).replace('.', ',') : x.toFixed(9));
  const unknown = (word) => [firmware === 'F' ? 'Command not recognised.' : `${word}?`];

  function scan([a, b, n = 101, mask = 0], count) {
    if (count < 2 || count > (firmware === '0.4' ? 3 : 4))
      return ['usage: scan {start(Hz)} {stop(Hz)} [points]'];
    if (!a || !b || a > b) return ['frequency range is invalid'];
    if (n < leastPoints || n > mostPoints)
      return [`sweep points exceeds range${firmware === '0.4' ? '' : ` ${mostPoints}`}`];
    if (n === 1) device.sins.push('one point divides by zero');
    [grid, device.isPaused] = [gridOf(a, b, n), true];
    if (firmware === 'D') device.sweep[2] = n;
    if (!mask) return [];
    return grid.map((f) => {
      const all = bench.read(f).map(field);
      return [
        ...(mask & 1 ? [f] : []),
        ...(mask & 2 ? all.slice(0, 2) : []),
        ...(mask & 4 ? all.slice(2) : []),
      ]
        .map((text) => `${text} `)
        .join('');
    });
  }

  function answer(text) {
    const [word, ...rest] = text.split(' ').filter(Boolean);
    const numbers = rest.map(Number);
    if (!word) return firmware === 'F' ? ['?'] : [];
    device.commands.push(text);
    const isListed = [
      'version',
      'info',
      'help',
      'sweep',
      'scan',
      'frequencies',
      'data',
      'pause',
      'resume',
    ].includes(word);
    if (!isListed && !(['cal', 'bandwidth'].includes(word) && rest.length === 0))
      device.sins.push(text);
    if (rest.some((part) => !/^\d+$/.test(part))) device.sins.push(text);
    if (word === 'version' && firmware !== '0.1')
      return [firmware === 'D' ? '1.2.52' : `${firmware}.0`];
    if (word === 'info' && firmware !== '0.1')
      return [`Board: ${board}`, '2019-2024 Copyright NanoVNA.com', 'Kernel: 4.0.0'];
    if (word === 'bandwidth' && firmware === 'D') return ['bandwidth 3 (1000Hz)'];
    if (word === 'bandwidth' && firmware === '0.8')
      return ['usage: bandwidth {1000|300|100|30|10}'];
    if (word === 'cal') return [isCalibrated ? "load open short thru Es Er Et cal'ed " : ''];
    if (word === 'scan' && !['0.1', 'F'].includes(firmware)) return scan(numbers, rest.length);
    if (word === 'frequencies') return grid.map(String);
    if (word === 'data')
      // It prints its whole buffer, whatever was scanned.
      return Array.from({ length: firmware === 'D' ? grid.length : 101 }, (_, k) =>
        bench
          .read(grid[k] ?? 0)
          .slice(2 * numbers[0], 2 * numbers[0] + 2)
          .map(field)
          .join(' '),
      );
    if (word === 'sweep' && rest.length === 0) return [device.sweep.join(' ')];
    if (word === 'sweep')
      device.sweep = [numbers[0], numbers[1], (firmware === 'D' && numbers[2]) || device.sweep[2]];
    else if (word === 'pause' || word === 'resume') device.isPaused = word === 'pause';
    else return unknown(word);
    if (word !== 'pause') grid = gridOf(...device.sweep);
    return [];
  }

  function receive(bytes) {
    let out = hasGreeted ? '' : '\r\nNanoVNA Shell\r\nch> ';
    hasGreeted = true;
    for (const byte of bytes) {
      if (byte === 13 || (byte === 10 && firmware === 'F')) {
        out += `\r\n${answer(line)
          .map((text) => `${text}\r\n`)
          .join('')}ch> `;
        line = '';
      } else if (byte >= 32 && line.length < 47) {
        line += String.fromCharCode(byte);
        out += String.fromCharCode(byte);
      }
    }
    return Array.from(out, (letter) => letter.charCodeAt(0));
  }
  return device;
}

/** The binary protocol. `dropping` is the share of records that its FIFO loses. */
export function createBinary(
  bench,
  { revision = 3, major = 1, mostPoints = 1024, dropping = 0.05 } = {},
) {
  const registers = new DataView(new ArrayBuffer(264));
  [2, 1, revision, major, 7].forEach((value, k) => registers.setUint8(0xf0 + k, value));
  const device = { isInUsbMode: false, sins: [], receive };
  let [pending, index] = [[], 0];

  function record() {
    const points = Math.min(mostPoints, registers.getUint16(0x20, true)) || 101;
    index = (index + (bench.random() < dropping ? 2 + Math.floor(5 * bench.random()) : 1)) % points;
    const [a, b, c, d] = bench.read(
      Number(registers.getBigUint64(0, true) + BigInt(index) * registers.getBigUint64(0x10, true)),
    );
    const [size, angle] = [2e7 + 2e8 * bench.random(), 7 * bench.random()];
    const [x, y] = [size * Math.cos(angle), size * Math.sin(angle)];
    const out = new DataView(new ArrayBuffer(32));
    [x, y, a * x - b * y, a * y + b * x, c * x - d * y, c * y + d * x].forEach((part, k) =>
      out.setInt32(4 * k, Math.round(part), true),
    );
    out.setUint16(24, index, true);
    out.setUint8(31, 256 * bench.random());
    return [...new Uint8Array(out.buffer)];
  }

  function run([code, address, ...value]) {
    if (code === 0x0d) return [0x32];
    if (code >= 0x10 && code <= 0x12)
      return [...new Uint8Array(registers.buffer, address, 1 << (code - 0x10))];
    if (code === 0x18 && address === 0x30 && value[0] > 0) {
      device.isInUsbMode = true;
      return Array.from({ length: value[0] }, record).flat();
    }
    if (code === 0) return [];
    const isAllowed =
      code >= 0x20 &&
      code <= 0x23 &&
      [0, 0x10, 0x20, 0x22, 0x26, 0x30].includes(address) &&
      major !== 255;
    if (!isAllowed || (address === 0x26 && value[0] === 1))
      device.sins.push([code, address].join());
    else value.forEach((byte, k) => registers.setUint8(address + k, byte));
    device.isInUsbMode = !(address === 0x26 && value[0] === 2);
    // It has swept on meanwhile.
    if (address === 0x30) index = Math.floor(70_000 * bench.random());
    return [];
  }

  function receive(bytes) {
    if (bytes.length > 128) device.sins.push('its input buffer overflows');
    pending.push(...bytes);
    const out = [];
    for (;;) {
      const length = { 0: 1, 13: 1, 16: 2, 17: 2, 18: 2, 33: 4, 34: 6, 35: 10 }[pending[0]] ?? 3;
      if (pending.length < length) return out.flat();
      out.push(run(pending.slice(0, length)));
      pending = pending.slice(length);
    }
  }
  return device;
}

/** `navigator.serial` with one port, whose chunks end anywhere. `spoil` may change each reply on its way. */
export function createSerial(device, random) {
  const error = (name) => new DOMException('simulated', name);
  let [controller, readable, writable] = [null, null, null];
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
    requestPort: async () =>
      serial.refusal.choosing ? Promise.reject(error(serial.refusal.choosing)) : port,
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
              for (let at = 0; at < reply.length;)
                controller?.enqueue(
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

/** A script for a page. It leaves `bench` and the simulated `navigator.serial` there. */
export const simulatorScript = (family, options = {}) => `
  window.bench = (${String(createBench)})(${JSON.stringify(options)});
  const device = (${String(family === 'shell' ? createShell : createBinary)})(bench, ${JSON.stringify(options)});
  Object.defineProperty(navigator, 'serial', { value: (${String(createSerial)})(device, bench.random) });`;
