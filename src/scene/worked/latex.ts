import { range } from 'd3-array';
import { onOneLine } from '../../text/display';
import { sidesOf, tex, type Formula } from '../../text/tex';
import { asQuestion, type Step, type Working } from './step';

/** pdfLaTeX knows none of the second row as text. */
const MACROS: Record<string, string> = {
  ...Object.fromEntries(Array.from('#$%&_{}', (sign) => [sign, `\\${sign}`])),
  '\\': tex`\textbackslash{}`,
  '^': tex`\textasciicircum{}`,
  '~': tex`\textasciitilde{}`,
  '<': tex`\textless{}`,
  '>': tex`\textgreater{}`,
  '|': tex`\textbar{}`,
  Γ: tex`$\Gamma$`,
  Π: tex`$\Pi$`,
  Ω: tex`$\Omega$`,
  λ: tex`$\lambda$`,
  μ: tex`$\mu$`,
  Δ: tex`$\Delta$`,
  µ: tex`$\mu$`,
  '−': '$-$',
  '∞': tex`$\infty$`,
  '∠': tex`$\angle$`,
  '₀': '$_0$',
  '₁': '$_1$',
  '₂': '$_2$',
  '×': tex`$\times$`,
  '\u2060': '',
};

const escaped = (text: string) =>
  onOneLine(text).replace(/./gu, (letter) => MACROS[letter] ?? letter);

/** Ours, in which `_x` is a subscript. */
const prose = (text: string) =>
  escaped(text.replace(/_([a-z])/g, '\ue000$1')).replace(/\ue000(.)/g, '$$_$1$$');

/** An equation with so many characters would overrun the line. */
const LONG = 130;

function equation(formula: Formula, hasAnswers: boolean) {
  const [symbol, ...sides] = sidesOf(formula, hasAnswers);
  return `  ${symbol} &= ${sides.join(sides.join('').length > LONG ? ' \\\\\n    &= ' : ' = ')}`;
}

const rowTex = (all: readonly Formula[], hasAnswers: boolean) =>
  tex`\[ ${all.map((one) => sidesOf(one, hasAnswers).join(' = ')).join(tex` \qquad `)} \]`;

const IN_A_ROW = 3;

function stepTex({ title, task, outcome, formulas, readings = [] }: Step, hasAnswers: boolean) {
  return [
    tex`\item \textbf{${prose(title)}.} ${prose(task)}${outcome ? ` ${prose(outcome)}` : ''}`,
    formulas.length > 0 &&
      `\\begin{align*}\n${formulas.map((one) => equation(one, hasAnswers)).join(' \\\\\n')}\n\\end{align*}`,
    ...range(0, readings.length, IN_A_ROW).map((k) =>
      rowTex(readings.slice(k, k + IN_A_ROW), hasAnswers),
    ),
  ].filter(Boolean);
}

/** For the body of a document. */
export const latexOf = (title: string, workings: readonly Working[], hasAnswers: boolean) =>
  [
    tex`% Needs \usepackage{amsmath}.`,
    tex`\section*{${escaped(title)}}`,
    ...workings.flatMap(({ title: own, problem, given = [], steps }) => [
      tex`\subsection*{${prose(own)}}`,
      prose(problem),
      ...range(0, given.length, IN_A_ROW).map((k) => rowTex(given.slice(k, k + IN_A_ROW), true)),
      ...(steps.length > 0 ? [tex`\begin{enumerate}`] : []),
      ...steps.flatMap((step) => stepTex(hasAnswers ? step : asQuestion(step), hasAnswers)),
      ...(steps.length > 0 ? [tex`\end{enumerate}`] : []),
    ]),
    '',
  ].join('\n');
