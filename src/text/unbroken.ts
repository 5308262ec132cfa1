const NUMBER = String.raw`[−+±]?j?(?:\d(?:[\d.:]|×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)*(?<![.:])|∞)`;
const UNIT = String.raw`(?:°|%| (?:dB|[pnµmkMG]?(?:Ω|Hz|H|F|S))(?![a-z]))?`;
const QUANTITY = String.raw`${NUMBER}(?: [−+] ${NUMBER}|∠${NUMBER})?${UNIT}`;
const WHOLE = new RegExp(
  String.raw`(\(${NUMBER}(?:, ${NUMBER})+\)|(?:\S+ = )?(?<![\w_])${QUANTITY}|[ΓZ]-plane)`,
);

/** Words and, in the odd places, what must stay on one line: a number with its sign, unit and name, or a list of them. */
export const splitNumbers = (text: string) => text.split(WHOLE);

/** The same in plain text: no line ends between a number and its unit. */
export const unbroken = (text: string) =>
  text.replace(/(\d) (?=°C|[pnµmkMG]?(?:Hz|[HFW])\b)/g, '$1\u00a0');
