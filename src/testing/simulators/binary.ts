/** The binary protocol. `dropping` is the share of records that its FIFO loses. It is busy for its first `busyFor` questions, and then answers them all. */
export function createBinary(
  bench,
  { revision = 3, major = 1, mostPoints = 1024, dropping = 0.05, busyFor = 0 } = {},
) {
  const registers = new DataView(new ArrayBuffer(264));
  [2, 1, revision, major, 7].forEach((value, k) => registers.setUint8(0xf0 + k, value));
  const device = { isInUsbMode: false, sins: [], receive };
  let pending = [];
  let index = 0;
  let asked = 0;

  function record() {
    const points = Math.min(mostPoints, registers.getUint16(0x20, true)) || 101;
    index = (index + (bench.random() < dropping ? 2 + Math.floor(5 * bench.random()) : 1)) % points;
    const [a, b, c, d] = bench.read(
      Number(registers.getBigUint64(0, true) + BigInt(index) * registers.getBigUint64(0x10, true)),
    );
    const size = 2e7 + 2e8 * bench.random();
    const angle = 7 * bench.random();
    const x = size * Math.cos(angle);
    const y = size * Math.sin(angle);
    const out = new DataView(new ArrayBuffer(32));
    [x, y, a * x - b * y, a * y + b * x, c * x - d * y, c * y + d * x].forEach((part, k) =>
      out.setInt32(4 * k, Math.round(part), true),
    );
    out.setUint16(24, index, true);
    out.setUint8(31, 256 * bench.random());
    return [...new Uint8Array(out.buffer)];
  }

  function run([code, address, ...value]) {
    if (code === 0x0d)
      return ++asked > busyFor ? Array(asked === busyFor + 1 ? asked : 1).fill(0x32) : [];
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
