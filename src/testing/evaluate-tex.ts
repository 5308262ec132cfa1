// A reader of the formulas that the worked solution prints. It shares no code with them.

const PREFIXES = { f: 1e-15, p: 1e-12, n: 1e-9, u: 1e-6, m: 1e-3, k: 1e3, M: 1e6, G: 1e9, T: 1e12 };

const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const size = (z) => Math.hypot(...z);
const over = (z, [c, d]) => times(z, [c / (c * c + d * d), -d / (c * c + d * d)]);
const polar = (length, turn) => [length * Math.cos(turn), length * Math.sin(turn)];
const argument = ([a, b]) => Math.atan2(b + 0, a);

const FUNCTIONS = {
  tan: Math.tan,
  cot: (x) => 1 / Math.tan(x),
  sin: Math.sin,
  cos: Math.cos,
  log: Math.log10,
  arctan: Math.atan,
  arccos: Math.acos,
};

/** As [re, im], in SI units and radians, with λ as 1. */
export function evaluateTex(source) {
  const tokens = source
    .replace(/\\operatorname\{(Re|Im)\}/g, (_, name) => `\\${name.toLowerCase()}`)
    .replace(/\\left|\\right|\\,\\mathrm\{dB\}/g, '')
    .replace(/\\,\\mathrm\{(.*?)\}/g, (_, unit) => {
      const [, prefix] = /^(.?)(Hz|H|F|m|m\/s|\\Omega)$/.exec(unit.replace('\\mu ', 'u'));
      return ` \\unit ${(PREFIXES[prefix] ?? 1).toExponential()} `;
    })
    .replace(/\\times10\^\{(.*?)\}/g, 'e$1')
    .replace(/\\,\\lambda/g, '')
    .match(/\^\\circ|\\[a-z]+|[\d.]+(?:e[-+]?\d+)?|\S/g);
  const take = (wanted) => tokens[0] === wanted && tokens.shift();

  function atom() {
    const token = tokens.shift();
    const closing = { '(': ')', '{': '}', '|': '|' }[token];
    if (closing) {
      const inside = sum();
      if (!take(closing)) throw new Error(`No ${closing} in ${source}`);
      return token === '|' ? [size(inside), 0] : inside;
    }
    if (/^\d/.test(token)) return [Number(token), 0];
    if (token === 'j') return [0, 1];
    if (token === '\\pi') return [Math.PI, 0];
    if (token === '\\frac') return over(atom(), atom());
    if (token === '\\re' || token === '\\im') return [atom()[token === '\\re' ? 0 : 1], 0];
    if (token === '\\arg') return [argument(atom()), 0];
    if (token === 'e' && take('^')) {
      const [re, im] = atom();
      return polar(Math.exp(re), im);
    }
    const inside = atom();
    if (token === '\\sqrt') return polar(Math.sqrt(size(inside)), argument(inside) / 2);
    return [FUNCTIONS[token.slice(1)](inside[0]), 0];
  }

  function factor() {
    let value = atom();
    for (;;) {
      if (take('^\\circ')) value = times(value, [Math.PI / 180, 0]);
      else if (take('\\unit')) value = times(value, atom());
      else if (take('\\angle')) value = times(value, polar(1, atom()[0]));
      else if (!take('^')) return value;
      else if (take('*')) value = [value[0], -value[1]];
      else {
        const [power] = atom();
        value = power === 2 ? times(value, value) : [value[0] ** power, 0];
      }
    }
  }

  function product() {
    let value = factor();
    while (tokens.length > 0 && !'+-)}|'.includes(tokens[0]))
      value = take('/') ? over(value, factor()) : (take('\\cdot'), times(value, factor()));
    return value;
  }

  function sum() {
    let total = [0, 0];
    do {
      const sign = take('-') ? -1 : (take('+'), 1);
      total = product().map((part, k) => total[k] + sign * part);
    } while ('+-'.includes(tokens[0] ?? 'end'));
    return total;
  }

  const value = sum();
  if (tokens.length > 0) throw new Error(`${tokens[0]} is left over in ${source}`);
  return value;
}
