import { STARTING_LINK } from './link';

export interface Example {
  readonly name: string;
  readonly shows: string;
  readonly link: string;
}

export const PAPER_NETWORK =
  'e=gamma-map:a=1.4142135623730951@60,b=1@-30,c=1@30,d=1.4142135623730951@-60';

export const TRANSISTOR =
  'e=s:s11=0.6@-60,s21=1.9@81,s12=0.05@26,s22=0.5@-60,nfmin=1.6,gopt=0.62@100,rn=20';

const AMPLIFIER = `e=shunt-c:c=1p&e=series-l:l=2.49n,q=60&${TRANSISTOR}&e=shunt-l:l=1.84n,q=60&e=series-c:c=0.7p`;
const AMPLIFIER_VIEW = 'panel=noise&layers=no-circles,no-fixed';

/** An antenna is a circuit: its radiation resistance, with a coil and a capacitor. */
const antenna = (values: string) => `load=circuit:c1;e.c1=series-rlc:form=series,${values}`;

const VERTICAL = `${antenna('r=22,l=6u,c=79p')};e=line:len=12,vf=0.66,loss=0.02,at=10M`;
const WINDOW_LINE =
  'e=line:len=30,medium=cable,z0=400,vf=0.902,k0=0.249956,k1=0.044559,k2=0.0012,name=450%20%CE%A9%20window';
const CHIP = antenna('r=14,l=9n,c=0.44p');

const chipAntenna = (name: string, ohms: number, picofarads: number) =>
  `e.${name}=shunt-c:c=0.5p&e.${name}=series-rlc:form=series,r=${ohms},l=9n,c=${picofarads}p`;

/** Both legs of a dipole are one open line, whose loss stands for what it radiates. */
const wire = (metres: number, loss: number) =>
  `e.dipole=line:len=${metres},z0=900,vf=0.96,loss=${loss},at=14M`;
const TRAP = 'e.dipole=series-branch:of=trap';
const TRAP_DIPOLE = `load=circuit:dipole&${wire(5.05, 0.11)}&${TRAP}&${TRAP}&${wire(4.1, 0.03)}&end.dipole=open&e.trap=shunt-c:c=47p&e.trap=series-l:l=2.7u,q=200`;

const endFed = (turns: number) =>
  `load=2450;e=shunt-c:c=100p,q=1k;e=wound:core=FT240-43,n1=${turns},n2=${7 * turns},leak=${70 * turns}n,wire=0.001`;

const fromDrawer = (picofarads: number) => `e=shunt-c:c=${picofarads}p,q=1k,tol=5,stock=drawer`;
const onT50 = (turns: number) => `e=series-coil:core=T50-6,turns=${turns},wire=0.000644,tol=5`;

export const JOBS: readonly Example[] = [
  {
    name: 'Antenna tuner',
    shows: 'a 40 m vertical through 12 m of coax',
    link: `#v=1&f=7.15M&sweep=6.6M:7.7M:401&e=shunt-c:c=236p,q=1k&e=series-l:l=1.07u,q=200&${VERTICAL.replaceAll(';', '&')}&space=bench&band=7M:7.3M&pin=f=7.15M;sweep=6.6M:7.7M:401;${VERTICAL};name=no%20tuner`,
  },
  {
    name: 'Chip antenna',
    shows: '2.4 GHz, with stock parts and their tolerances',
    link: `#v=1&f=2.44G&sweep=2.2G:2.7G:501&e=shunt-c:c=2p,q=200,pm=0.1p&e=series-l:l=2.2n,q=50,pm=0.1n&${CHIP.replaceAll(';', '&')}&space=bench&band=2.4G:2.4835G&plots=return-loss,loss,efficiency&pin=f=2.44G;sweep=2.2G:2.7G:501;${CHIP};name=unmatched`,
  },
  {
    name: 'Antenna in the hand',
    shows: 'three states, and one network on three pads',
    link: `#v=1&f=2.44G&sweep=2.2G:2.7G:501&load=circuit:free&${chipAntenna('free', 14, 0.43)}&${chipAntenna('hand', 24, 0.53)}&${chipAntenna('box', 16, 0.47)}&state=load=circuit:hand;name=in%20hand&state=load=circuit:box;name=in%20its%20box&space=bench&band=2.4G:2.483G&pads=shunt,series,shunt&ql=50&qc=200&plots=vswr,loss`,
  },
  {
    name: 'Transmitter output',
    shows: '12 Ω to 50 Ω, with goals for the harmonics',
    link: '#v=1&f=7.15M&source=12&load=50&sweep=4M:24M:801&e=series-l:l=476n,q=150,matched=1&e=shunt-c:c=792p,q=1k,matched=1&goal=loss:min:35:14M:14.6M&goal=loss:min:35:21M:21.9M&space=bench&band=7M:7.3M&most=5&ql=150&plots=loss,vswr',
  },
  {
    name: 'Low-pass for 40 m',
    shows: 'coils on T50-6, and capacitors from a drawer',
    link: `#v=1&f=7.1M&load=50&power=10&sweep=2M:24M:881&${[fromDrawer(330), onT50(19), fromDrawer(680), onT50(21), fromDrawer(680), onT50(19), fromDrawer(330)].join('&')}&goal=loss:min:35:14M:14.6M&space=bench&band=7M:7.3M&capacitors=drawer&drawer.c=47p,100p,220p,270p,330p,470p,680p,1n&plots=loss,vswr`,
  },
  {
    name: 'End-fed’s transformer',
    shows: '1:49 on ferrite: three turns against two on 80 m',
    link: `#v=1&f=3.6M&power=100&sweep=3M:30M:541&${endFed(3).replaceAll(';', '&')}&space=bench&band=3.5M:3.8M&duty=40&plots=efficiency,vswr&pin=f=3.6M;sweep=3M:30M:541;${endFed(2)};name=two%20turns`,
  },
  {
    name: 'Common-mode choke',
    shows: '12 turns on FT240-31, as an analyser measures it in series',
    link: '#v=1&f=7.1M&load=50&sweep=1M:40M:401:log&e=series-coil:core=FT240-31,turns=12,cp=1p,tol=20&goal=loss:min:30:3.5M:29.7M&space=bench&plots=loss,impedance',
  },
  {
    name: 'Wireless power',
    shows: 'two coupled coils: the efficiency against k, and the best load',
    link: '#v=1&f=6.78M&load=20&source=5&e=series-c:c=275.5p&e=coupled:l1=2u,l2=2u,k=0.05,q1=150,q2=80&e=series-c:c=275.5p&vary=2.k:0.005:0.5:201:log&space=bench&layers=no-paths,no-locus,load-map&map=efficiency&plots=efficiency,loss',
  },
  {
    name: 'Trap dipole',
    shows: 'two traps make one wire resonate on 40 m and 20 m',
    link: `#v=1&f=7.1M&sweep=6M:15.5M:951&${TRAP_DIPOLE}&space=bench&band=7M:7.2M,14M:14.35M&plots=vswr,impedance&axes=impedance:-1k:1k`,
  },
  {
    name: 'Amplifier stage',
    shows: 'gain, noise, S₂₂ and K at once',
    link: `#v=1&f=4G&load=50&sweep=3G:5G:401&${AMPLIFIER}&space=bench&layers=no-limit&band=3.8G:4.2G&plots=gain,noise-figure,s22,k`,
  },
  {
    name: 'Stub homework',
    shows: 'match 60 − j80 Ω on a normalised chart',
    link: '#v=1&f=2G&load=60-80j&e=shunt-stub:deg=34.19,end=short&e=line:deg=39.75&space=bench&layers=admittance,wavelengths,no-locus,no-limit&units=normalised&frame=0:0:1.36&plots=vswr,impedance',
  },
  {
    name: 'Broadband transformer',
    shows: '200 Ω to 50 Ω: three sections against one',
    link: '#v=1&f=1G&load=200&sweep=100M:1.9G:451&e=line:deg=90,z0=62&e=line:deg=90,z0=100&e=line:deg=90,z0=161&space=bench&band=600M:1.4G&vswr=1.2&plots=vswr,return-loss&pin=f=1G;load=200;e=line:deg=90,z0=100;name=one%20section',
  },
  {
    name: 'Doublet and T tuner',
    shows: '100 W through window line, and a capacitor that will arc',
    link: `#v=1&f=3.6M&load=25-600j&power=100&sweep=3.5M:3.7M:401&e=series-c:c=76.6p,q=1k,vmax=1k&e=shunt-l:l=27.27u,q=200&e=series-c:c=250p,q=1k,vmax=1k&${WINDOW_LINE}&space=bench&band=3.58M:3.62M&plots=vswr,power,volts&amplitude=peak`,
  },
  {
    name: 'What a tuner covers',
    shows: 'a T tuner and a doublet, band by band',
    link: `#v=1&f=3.65M&power=100&sweep=3M:22M:951&load=circuit:dipole&${wire(15, 0.07)}&end.dipole=open&e=series-c:c=150p,q=1k,min=20p,max=250p&e=shunt-l:l=5u,q=200,min=100n,max=28u&e=series-c:c=150p,q=1k,min=20p,max=250p&${WINDOW_LINE.replace('len=30', 'len=14')}&space=bench&band=3.5M:3.8M,7M:7.2M,14M:14.35M,21M:21.45M&vswr=1.5&panel=tuner&layers=no-locus,no-band,no-paths,no-limit`,
  },
  {
    name: 'What a tuner forgives',
    shows: 'the load map, and the worst load within 1.5:1',
    link: '#v=1&f=7.1M&load=20-16j&sweep=6.6M:7.7M:401&e=shunt-c:c=530p,q=1k&e=series-l:l=0.92u,q=100&space=bench&layers=no-locus,no-paths,load-map&within=1.5&about=load',
  },
];

export const EXAMPLES: readonly Example[] = [
  { name: 'L match', shows: 'elliptic · 10 − j15 Ω to 50 Ω', link: STARTING_LINK },
  {
    name: 'Quarter-wave transformer',
    shows: 'elliptic · half a turn, 100 Ω to 50 Ω',
    link: '#v=1&f=1G&load=100&e=line:deg=90,z0=70.711',
  },
  {
    name: 'Single-stub match',
    shows: 'hyperbolic · a line and a shorted stub',
    link: '#v=1&f=2G&load=60-80j&e=shunt-stub:deg=34.19,end=short&e=line:deg=39.75',
  },
  {
    name: 'Loading coil',
    shows: 'parabolic · a short whip brought to resonance',
    link: '#v=1&f=7.1M&load=36-220j&e=series-l:l=4.93u,q=200',
  },
  {
    name: 'Lossy coax',
    shows: 'loxodromic · 30 m spirals in to 50 Ω',
    link: '#v=1&f=14.2M&load=12-80j&e=line:len=30,vf=0.66,loss=0.046,at=10M',
  },
  {
    name: 'Low-pass ladder',
    shows: 'elliptic, and hyperbolic above 199 MHz',
    link: '#v=1&f=100M&load=50&repeat=3&e=series-l:l=80n&e=shunt-c:c=32p',
  },
  {
    name: 'Attenuator',
    shows: 'hyperbolic · 6 dB pulls any load towards Z₀',
    link: '#v=1&load=10+60j&e=attenuator:db=6',
  },
  {
    name: 'Half-wave line',
    shows: 'identity · once round, back to the load',
    link: '#v=1&f=145M&load=20+30j&e=line:deg=180,z0=75,vf=0.66',
  },
  {
    name: 'Bolinder’s two networks',
    shows: 'elliptic · the paper’s cascade',
    link: `#v=1&load=50&${PAPER_NETWORK}&${PAPER_NETWORK}&frame=0.35:0.6:1.8`,
  },
  {
    name: 'One-way amplifier',
    shows: 'degenerate · every load gives one input',
    link: '#v=1&f=4G&load=20+40j&e=s:s11=0.6@-60,s21=1.9@81,s12=0,s22=0.5@-60',
  },
  {
    name: 'Low-noise amplifier',
    shows: 'loxodromic · least noise in, matched out',
    link: `#v=1&f=4G&load=50&${AMPLIFIER}&select=3&${AMPLIFIER_VIEW},no-paths,noise,available-gain&gains=8,7&figures=1.8,2.2&frame=0:0:1.15&cam=35:15:0`,
  },
  {
    name: 'Emitter inductance',
    shows: 'loxodromic · the noise match and the power match meet',
    link: `#v=1&f=915M&load=50&e=group:of=c1,common=c2&e.c1=s:s11=0.62@-150,s21=7.4@92,s12=0.055@48,s22=0.42@-52,nfmin=0.9,gopt=0.25@112,rn=6&e.c2=series-l:l=1n,q=60&${AMPLIFIER_VIEW},no-paths,noise&figures=1,1.2&frame=0:0.05:0.55&cam=20:15:0&notes=${encodeURIComponent('Drag the coil in the ground lead to 0: the source for a matched input leaves the one for least noise.')}`,
  },
  {
    name: 'Stabilised transistor',
    shows: 'loxodromic · try its resistor at 0 Ω',
    link: `#v=1&f=1.9G&load=50&e=series-r:r=4.7&e=s:s11=0.869@-159,s21=4.25@61,s12=0.031@-9,s22=0.507@-117&${AMPLIFIER_VIEW},no-paths,stability&frame=0:0.2:1.7`,
  },
  {
    name: 'Negative-resistance oscillator',
    shows: 'parabolic · its locus passes through Γ = ∞',
    link: '#v=1&f=97M&load=5&sweep=20M:500M:601:log&e=series-rlc:form=series,r=-55,l=470n,c=5.4p&layers=no-circles,no-fixed&frame=1.5:0:5&cam=-140:15:0&plot=impedance',
  },
];
