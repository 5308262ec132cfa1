/**
 * The text shell. `firmware` is `D` (DiSlord's), `0.8`, `0.4` (no mask), `0.1` (no scan, no version)
 * or `F` (no scan, and other words). `maskFault` is what some firmware prints for a scan with a mask:
 * `nothing`, `kilohertz`, `off the grid` or `padded`. Above `reach` it prints zeros, and outside
 * `calibrated` a reflection that is far too large.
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
    maskFault = '',
    reach = Infinity,
    calibrated = [0, Infinity],
  } = {},
) {
  let line = '';
  let hasGreeted = false;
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
  const read = (f) =>
    f > reach
      ? [0, 0, 0, 0]
      : f < calibrated[0] || f > calibrated[1]
        ? [1.2, -1.6, 0, 0]
        : bench.read(f);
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
    if (!mask || maskFault === 'nothing') return [];
    const padding = maskFault === 'padded' ? [0, 0, 0] : [];
    return [...grid, ...padding].map((f) => {
      const all = (f ? read(f) : [0, 0, 0, 0]).map(field);
      const printed =
        { kilohertz: Math.round(f / 1000), 'off the grid': f + 50_000 }[maskFault] ?? f;
      return [
        ...(mask & 1 ? [printed] : []),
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
        read(grid[k] ?? 0)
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
