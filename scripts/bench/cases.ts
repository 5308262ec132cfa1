import { JOBS } from '../../src/link/examples';
import designs from '../../src/testing/fixtures/designs.json';
import { onePortText, seriesRlc } from '../../src/testing/samples';

const FOUR =
  '#v=1&f=2.44G&load=25+25j&e=series-l:l=2n&e=shunt-c:c=1p&e=line:deg=30&e=series-c:c=5p';
const PRINTED =
  `${FOUR.replace('deg=30', 'len=0.01,medium=microstrip,w=1.5e-3,h=1.6e-3,t=35u,er=4.4,tand=0.02')}`.replace(
    '&e=',
    '&power=10&e=',
  );
const PIN = '&pin=f=2.44G;load=25+25j;e=series-l:l=1n';
const TRANSISTOR =
  'e=s:s11=0.6@-60,s21=1.9@81,s12=0.05@26,s22=0.5@-60,nfmin=1.6,gopt=0.62@100,rn=20';
const AMPLIFIER = `#v=1&f=4G&e=shunt-c:c=1p&e=series-l:l=2.49n,q=60&${TRANSISTOR}&e=shunt-l:l=1.84n,q=60&e=series-c:c=0.7p`;
const ladder = (more = '') =>
  `#v=1&f=100M&load=30&repeat=100${`&e=series-l:l=8n,q=200${more}&e=shunt-c:c=3p${more}`.repeat(32)}`;

export const loadFile = (points) => ({
  name: 'load.s1p',
  mimeType: 'text/plain',
  buffer: Buffer.from(onePortText(seriesRlc(25, 20e-9, 0.2316e-12), 2e9, 3e9, points)),
});

export const LIVE_LINK =
  '#v=1&f=14M&sweep=13M:15M:101&e=series-l:l=200n&e=shunt-c:c=100p&e=line:deg=30&e=series-c:c=1n&space=bench';

export const TUNER = JOBS.find(({ name }) => name === 'What a tuner covers').link;

/** A move of the first series inductor's slider, unless another is named. The last release cannot open a new case. */
export const MOVE_CASES = [
  { name: '4 elements', link: FOUR },
  { name: 'the Bench, with three plots', link: `${FOUR}&space=bench` },
  {
    name: 'the Bench, with two bands and four pins',
    link: `${FOUR}&space=bench&sweep=1G:4G:401&band=2.4G:2.5G,3G:3.1G${PIN.repeat(4)}`,
  },
  {
    name: 'the Bench, with power and a printed line’s length',
    link: `${PRINTED}&space=bench`,
    slider: 'Line length',
  },
  {
    name: 'a coplanar line’s width, with a rating, a band and power plots',
    link: `${PRINTED.replace('microstrip', 'cpwg,gap=300u')},vmax=50&space=bench&sweep=1G:4G:401&band=2.4G:2.5G&plots=vswr,power,volts`,
    slider: 'Line width',
  },
  { name: 'the Bench, with a live load', link: LIVE_LINK, isLive: true },
  { name: 'along the line', link: `${PRINTED}&space=bench&panel=along` },
  {
    name: 'the worst stresses',
    link: `${PRINTED}&space=bench&within=3&map=volts&part=3`,
  },
  { name: 'a load of 10,001 points', link: FOUR, points: 10_001 },
  { name: 'a tolerance spread', link: FOUR.replace(/&e=[^&]+/g, '$&,tol=5') },
  {
    name: 'the whole map',
    link: `${FOUR}&panel=construction&construct=map&layers=image,flow,orbit`,
  },
  {
    name: 'the load map, with a worst case',
    link: `${FOUR}&layers=load-map&within=3`,
  },
  {
    name: 'an amplifier with all its circles',
    link: `${AMPLIFIER}&panel=noise&layers=noise-point,noise,stability,available-gain,operating-gain`,
  },
  { name: 'a tuner’s coverage', link: TUNER, slider: 'Shunt inductor', isNew: true },
  {
    name: 'the same tuner without it',
    link: TUNER.replace('&panel=tuner', ''),
    slider: 'Shunt inductor',
    isNew: true,
  },
  {
    name: 'a sweep of another value',
    link: `${FOUR}&space=bench&vary=2.c:0.2p:5p:201:log`,
    isNew: true,
  },
  {
    name: 'a ladder repeated 100 times',
    link: '#v=1&f=100M&load=30&repeat=100&e=series-l:l=80n&e=shunt-c:c=32p',
  },
];

/** The longest that the page is deaf to input after one arrow key on that slider. */
export const FREEZE_CASES = [
  { name: 'noise figure, 2,001 points', link: `${AMPLIFIER}&plot=noise-figure&sweep=1G:8G:2001` },
  {
    name: 'noise figure, 100,001 points',
    link: `${AMPLIFIER}&plot=noise-figure&sweep=1G:8G:100001`,
  },
  {
    name: '64 elements × 100, noise, 10,001 points',
    link: `${ladder()}&plot=noise-figure&sweep=1M:900M:10001`,
  },
  {
    name: 'a load of 200,001 points, group delay',
    link: `${FOUR}&plot=gamma-delay&layers=load-locus,fixed-locus`,
    points: 200_001,
  },
  {
    name: 'every limit at once',
    link: `${ladder(',tol=5')}&${TRANSISTOR},once=1&sweep=1M:900M:200001&layers=fixed-locus,image,flow,orbit,noise,stability&markers=1M,2M,3M,4M,5M,6M,7M,8M`.replace(
      '&e=shunt-c:c=3p,tol=5',
      '',
    ),
  },
];

/** The best six parts for two bands. */
export const HELD_LINK =
  '#v=1&f=7.1M&load=circuit:a&e=shunt-c:c=457p,q=1k&e=series-l:l=443n,q=200&e=shunt-c:c=542p,q=1k&e=series-l:l=5.81u,q=200&e=shunt-c:c=41.6p,q=1k&e=series-c:c=93.2p,q=1k&e.a=series-rlc:form=series,r=30,l=12u,c=30p&space=bench&band=7M:7.2M,14M:14.35M&hold=1';

const WIRE =
  '#v=1&f=7.1M&load=0&e=series-rlc:form=series,r=30,l=12u,c=30p&band=7M:7.2M,14M:14.35M&ql=200&space=bench';

/** From "Find networks" to the list. */
export const SEARCH_CASES = [
  { name: 'four parts, two bands', link: `${WIRE}&most=4`, seconds: 0.3 },
  { name: 'five parts, two bands', link: `${WIRE}&most=5`, seconds: 0.8 },
  { name: 'six parts, two bands', link: `${WIRE}&most=6`, seconds: 2 },
  {
    name: 'four parts, two goals',
    link: '#v=1&f=7.15M&band=7M:7.3M&source=12&goal=loss:min:35:14M:14.6M&goal=loss:min:35:21M:21.9M&ql=150&space=bench',
    seconds: 3,
  },
  {
    name: 'four parts, three states',
    link: JOBS.find(({ name }) => name === 'Antenna in the hand').link.replace(/&pads=[^&]*/, ''),
    seconds: 3,
  },
  {
    name: 'four parts, 10,001 measured points',
    link: '#v=1&f=2.4G&band=2.2G:2.5G&most=4&space=bench',
    points: 10_001,
    seconds: 3,
  },
  ...designs
    .filter(({ kit }) => kit)
    .map(({ name, link }) => ({ name, link: `${link}&space=bench`, hasKit: true, seconds: 3 })),
];
