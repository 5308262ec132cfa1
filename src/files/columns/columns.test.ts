import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../network/analysis/analysis';
import { withDataAdded } from '../../network/sweep/placing';
import { designOf, expectClose, readAgreeing } from '../../testing/helpers';
import { attempt } from '../../text/refusal';
import { resultsOf } from '../writers/results';
import { readFile } from '../read-file';
import { ColumnsRefusal } from './interpret';
import { term } from './column-meaning';
import { unit } from './units';

function opened(text, reading) {
  const found = readAgreeing('test.csv', text, reading);
  const results = resultsOf(analyse(withDataAdded(designOf('#f=1M'), [found.file])));
  expect(results.files[0].coversFrequency).toBe(true);
  return { ...found, ...results, z: results.input.z, said: found.notes.join(' ') };
}

// 30 − j40 Ω at 1 MHz in every form: Γ = −j0.5, Y = 12 + j16 mS.
const OMEGA = 2e6 * Math.PI;
const DB = 20 * Math.log10(0.5);

test.each([
  ['re(S(feed,feed)) [],im(S(feed,feed)) []', '0,-0.5'],
  ['"dB(St(T1,T1)) []","cang_deg(St(T1,T1)) [deg]"', `${DB},-90`],
  ['mag(S(1:1,1:1)),ang_rad(S(1:1,1:1))', `0.5,${-Math.PI / 2}`],
  ['"S1(1),1(1) [Magnitude]","S1(1),1(1) [Phase]"', '0.5,-90'],
  ['S1,1/abs,Phase', '0.5,-90'],
  ['|S₁₁| (dB),∠S₁₁ (°)', `${DB},-90`],
  ['dBTrc1_S11,angTrc1_S11', `${DB},-90`],
  ['db:Trc2_S22,ang:Trc2_S22', `${DB},-90`],
  ['S11(REAL),S11(IMAG)', '0,-0.5'],
  ['ReS11,ImS11', '0,-0.5'],
  ['s11_r,s11_i', '0,-0.5'],
  ['S11 real (mU),S11 imag (mU)', '0,-500'],
  ['S11', '0-0.5j'],
  ['S(1,1)', '0.5 / -90'],
  ['Return Loss,S11 Phase', `${-DB},-90`],
  ['VSWR,Phase (deg)', '3,-90'],
  ['Rho,Angle', '0.5,-90'],
  ['Re(Γ),Im(Γ)', '0,-0.5'],
  ['Re(Z),Im(Z)', '30,-40'],
  ['Zin real,imag', '30,-40'],
  ['"Z1,1 [Re]","Z1,1 [Im]"', '30,-40'],
  ['Z (ohm)', '(30-40j)'],
  ['R (kΩ),jX (kΩ)', '0.03,-0.04'],
  ['Re(Z)/Ohm,-Im(Z)/Ohm', '30,40'],
  ['R,−X', '30,40'],
  ["Z' (Ω),-Z'' (Ω)", '30,40'],
  ["Z'(a),Z''(b)", '30,-40'],
  ['Z (Ω),-Phase (°)', `50,${(Math.atan2(4, 3) * 180) / Math.PI}`],
  ['S11 re (75 ohm),S11 im (75 ohm)', '0,-0.5', [45, -60]],
  ['re:Mem2[Trc1]_S11,im:Mem2[Trc1]_S11,re:Trc1_S11,im:Trc1_S11', '0.1,0.1,0,-0.5'],
  ['R,X', '30000 mΩ,-0.04k'],
  ['r/Z0,x/Z0', '0.6,-0.8'],
  ['Resistance,Reactance,Gain (dBi)', '30,-40,2'],
  ['S11_Resistance,S11_Reactance,S21_Resistance', '30,-40,7'],
  ['|Z| (Ω),θ (°)', `50,${(-Math.atan2(4, 3) * 180) / Math.PI}`],
  ['G (mS),B (mS)', '12,16'],
  ['re(Y(1,1)) [mSie],im(Y(1,1)) [mSie]', '12,16'],
  ['Rs (ohm),Cs (nF)', `30,${1e9 / OMEGA / 40}`],
  ['Ls (uH),Rs', `${-40e6 / OMEGA},30`],
  ['Cp (pF),Rp', `${0.016e12 / OMEGA},${1 / 0.012}`],
  ['Cs,D', `${1 / OMEGA / 40},0.75`],
  ['R parallel,X parallel', `${1 / 0.012},-62.5`],
  ['S11 re,S11 im,Z0', '-0.4,0,"70"', [30, 0]],
  ['re(Sdd11),im(Sdd11)', '0,-0.5', [60, -80]],
  ['re(Z(1,1)),im(Z(1,1)),re(Z(2,2)),im(Z(2,2)),re(S(1,1)),im(S(1,1))', '1,1,2,2,0,-0.5'],
])('%s is understood without asking', (headings, cells, ohms = [30, -40]) => {
  const { z, wasAsked } = opened(`Freq (MHz),${headings}\n1,${cells}`);
  expect(wasAsked).toBeUndefined();
  expectClose(z, ohms);
});

test.each([
  '/"Freq(MHz)" "Rs" "Xs"/\n1 30 -40',
  'Frequency / MHz      Z1,1/real      Z1,1/imag\n------\n1   30   -40',
  '% Model: a.mph\n% freq (kHz)   real(Z11)   imag(Z11)\n1000   30   -40',
  'Freq (MHz) R (ohm) X (ohm)\n1,0 30,0 -40,0',
  'f (MHz),R,X,Remarks\n1,30,-40,\nN/A,N/A,N/A,N/A\n2,31,-30,late',
  'Pt\tFreq\tZreal\tZimag\n#\tHz\tohm\tohm\n0\t1e6\t30\t-40',
  'S-Parameters,R 30.00000\nFrequency (MHz),RE[S11],IM[S11]\n1,0.3076923076923077,-0.46153846153846156',
  ' FREQUENCY= 1.0000E+00 MHZ\n - - - ANTENNA INPUT PARAMETERS - - -\n  1  11 1.00000E+00 0.00000E+00 1.20000E-02 1.60000E-02 3.00000E+01-4.00000E+01 1.20000E-02 1.60000E-02 6.00000E-03',
  'Frequency R X\n1 MHz 30 ohm -40 ohm',
  `201;1\n;;Freq;S11;S11\n;;[kHz];[dB];[deg]\n;;1000;${DB};-90`,
  '! FREQ UNIT MHz\n! DATA Freq,S11 Real,S11 Imag\nBEGIN\n1,0,-0.5\nEND',
  'Time,Freq (Hz),R,X\n12:00:01,1e6,30,-40\n12:00:02,2e6,31,-30',
  '#"Frequency / MHz"\t"S1,1 [Magnitude]"\n1\t0.5\n2\t0.4\n#"Frequency / MHz"\t"S1,1 [Phase]"\n1\t-90\n2\t-80',
])('the layout of %j is understood', (text) => {
  const { z, wasAsked } = opened(text);
  expect(wasAsked).toBeUndefined();
  expectClose(z, [30, -40]);
});

test.each([
  ['Frequency,R,X\n1,30,-40', /frequency has no unit/],
  ['f (MHz),Real,Imag\n1,0,-0.5', /do not say/],
  ['f (MHz),Real,Imag\n1,30,-40', /do not say/],
  [`f (MHz),Amplitude (dB),Phase\n1,${DB},-90`, /do not say/],
  ['f (MHz),SWR,Widerstand,Blindwiderstand\n1,3,30,-40', /do not say/],
  [`f (MHz),|S11|,S11 phase\n1,0.5,${-Math.PI / 2}`, /degrees or radians/],
  [`f (MHz),S11 Magnitude,S11 Phase\n1,${-DB},-90`, /too large/],
  ['f (MHz),|Z|,RL,Phase\n1,50,6.020599913279624,-90', /not plain what “Phase” is/],
  [`f (MHz),R,C (nF)\n1,30,${1e9 / OMEGA / 40}`, /not plain what “C \(nF\)” is/],
  ['0 1e6 0.5 -90\n1 2e6 0.4 -120\n2 3e6 0.4 -150', /no headings/],
  ['f (MHz),Lumped port impedance (Ω)\n1,30-40i', /not plain/],
  ['f (MHz),VoltageSource1 Real[Ohm],VoltageSource1 Imaginary[Ohm]\n1,30,-40', /do not say/],
  [
    `"IMPEDANCE MAG PHASE (DEG)"\n${[50, (-Math.atan2(4, 3) * 180) / Math.PI].map((x) => `Frequency,Data Trace Real,Data Trace Imag\n1e6,${x},0\n2e6,${x},0`).join('\n')}`,
    /do not say/,
  ],
  ['1,3,30,-40\n2,1.5,75,0', /no headings/],
])('%j is asked about, and guessed right', (text, why) => {
  const { z, wasAsked } = opened(text);
  expect(wasAsked).toMatch(why);
  expectClose(z, [30, -40]);
});

test('the user’s word counts over the headings, and a table can be asked about again', () => {
  const text = 'f (MHz),R,X\n1000,0.5,-90';
  const { sample, guess } = readFile('x', Buffer.from(text), { isAsking: true });
  expect(guess.meanings.map(({ role }) => role)).toEqual(['frequency', 're', 'im']);
  const meanings = [
    { role: 'frequency', unit: unit('Hz', 3) },
    { role: 'size', term: term('S') },
    { role: 'angle', term: term('S') },
  ];
  expectClose(
    opened(text, { columns: { meanings, reference: 100, headings: sample.headings } }).z,
    [60, -80],
  );
});

test.each([
  ['f (MHz),S11 (dB),S21 (dB),S21 (deg)\n1,-9,-3,40', /magnitude alone/],
  ['Frequency,Formatted Data,Formatted Data\n1e9,-12.5,0\n2e9,-8,0', /magnitude alone/],
  ['f (MHz),R,SWR gain\n1,50,1', /only one part/],
])('%j is refused with its cause, and its columns can still be chosen', (text, cause) => {
  expect(() => opened(text)).toThrow(cause);
  expect(() => opened(text)).toThrow(ColumnsRefusal);
});

test.each([
  ['f (MHz),S11 re,S11 im,S21 (dB)\n1,0,0,-3', /S₂₁\) has no phase/],
  ['f (MHz),R,|X|\n1,30,40', /reactance has no sign/],
  ['f (MHz),R,X,Gain\n1,30,40,2', /Not used: “Gain”/],
  [
    'f (MHz),S11 re,S11 im,S21 re,S21 im,S22 re,S22 im\n1,0,0,.5,0,.1,0',
    /no S₁₂, which was taken to equal S₂₁/,
  ],
  ['f (MHz),R,X\n1,30,40\n2,31,41\n1,60,70\n2,61,71', /2 variations.*the first, “sweep 1”/],
  [
    'f (MHz),re:Trc1_S11,im:Trc1_S11,re:Mem2_S11,im:Mem2_S11\n1,0,0,.1,.1',
    /2 variations.*the first, “Trc1_S11”/,
  ],
  [
    'BEGIN CH1\nf (MHz),R,X\n1,30,40\nEND\nBEGIN CH2\nf (MHz),R,X\n5,1,1\nEND',
    /2 variations.*the first, “CH1”/,
  ],
])('%j gets a notice', (text, notice) => expect(opened(text).said).toMatch(notice));

test('a whole Z matrix is a two-port: a T of three 50 Ω arms', () => {
  const terms = ['11', '21', '12', '22'].flatMap((ports) => [`re Z${ports}`, `im Z${ports}`]);
  expectClose(opened(`f (MHz),${terms.join()}\n1,100,0,50,0,50,0,100,0`).z, [50 + 100 / 3, 0]);
});

test('no table is read as a reflection unless a heading names one, or the user agrees', () => {
  const word = fc.constantFrom(
    ...'Re Im real imag Mag Phase dB deg (dB) (°) [] Trace Data Formatted Gain Value Amplitude S S21 S12 S(2,1) S(b,a) S2,1 S_1_2 S0-1 V(out) V(out)/V(in) Transmission Insertion Loss Thru CH1 1 2 foo'.split(
      ' ',
    ),
  );
  const heading = fc.oneof(
    {
      weight: 8,
      arbitrary: fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(' ')),
    },
    { weight: 1, arbitrary: fc.stringMatching(/^[a-km-qt-w ()[\]_]{0,12}$/) },
  );
  const outcomes = new Set();
  fc.assert(
    fc.property(
      fc.array(heading, { minLength: 1, maxLength: 5 }),
      fc.constantFrom(',', ';', '\t'),
      (headings, delimiter) => {
        const rows = [
          ['Freq (MHz)', ...headings.map((text) => `"${text}"`)],
          ...[1, 2].map((f) => [f, ...headings.map((_, k) => (k % 2 ? -40 : 0.3))]),
        ];
        const text = rows.map((row) => row.join(delimiter)).join('\n');
        const outcome = attempt(
          () => readFile('x.csv', Buffer.from(text)).type,
          () => 'refusal',
        );
        outcomes.add(outcome);
        expect(outcome, text).not.toBe('data');
      },
    ),
    { numRuns: 3000 },
  );
  expect(outcomes).toEqual(new Set(['question', 'refusal']));
});

test.each([
  ['headings in capitals', 'FREQUENCY (MHZ);R S[1,1];I S[1,1]\n1;0;-0.5'],
  ['exponents that a spreadsheet left as text', 'f (MHz);re(S11);im(S11)\n1.0e0;0,0;-0,5'],
  ['the frequency last', '0,-0.5,1000000\n-0.1,-0.6,2000000\n-0.2,-0.7,3000000'],
  [
    'nan in one of two frequency columns',
    'f (MHz),re(S11),f (MHz),im(S11)\nnan,0,0.5,0\n1,0,1,-0.5',
  ],
])('a table with %s is read', (_, text) => expectClose(opened(text).z, [30, -40]));

test('a broken cell does not turn the guess to other columns', () => {
  const rows = ['1,3,30,n/a,50', '2,3,30,-40,50', '3,3,30,-40,50', '4,3,30,-40,50'];
  expect(() => readAgreeing('test.csv', rows.join('\n'))).toThrow('Line 1: “n/a” is not a number');
});
