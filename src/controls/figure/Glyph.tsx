import type { Glyph as GlyphName } from '../../scene/roles';
import { cssColour } from '../../ui/colours';

const CROSS = 'M-4.5-4.5l9 9m0-9l-9 9';
const DIAMOND = 'M0-6.5l6.5 6.5l-6.5 6.5l-6.5-6.5z';
const PAPER = cssColour('paper');

/** A point's symbol, about the origin. */
export function Glyph({ name, colour }: { name: GlyphName; colour: string }) {
  const ink = cssColour(colour);
  switch (name) {
    case 'disc':
      return <circle r={6} fill={ink} stroke={PAPER} strokeWidth={1} />;
    case 'ring':
      // Open, and wider than the disc, so that an input at the same place shows through.
      return <circle r={7} fill={PAPER} fillOpacity={0.55} stroke={ink} strokeWidth={2.25} />;
    case 'triangle':
      // Large, so that it can be seen and grabbed under a load at the same place.
      return (
        <path
          d="M0-17l15 26h-30z"
          fill={PAPER}
          fillOpacity={0.2}
          stroke={ink}
          strokeWidth={2}
          strokeLinejoin="round"
        />
      );
    case 'dot':
      return <circle r={3.25} fill={ink} />;
    case 'square':
      return <path d="M-4-4h8v8h-8z" fill={ink} stroke={PAPER} strokeWidth={1} />;
    case 'cross':
      return <path d={CROSS} stroke={ink} strokeWidth={2.5} strokeLinecap="round" />;
    case 'sink':
      return <path d={DIAMOND} fill={ink} stroke={ink} strokeWidth={1.5} />;
    case 'source':
      return <path d={DIAMOND} fill={PAPER} stroke={ink} strokeWidth={2} />;
  }
}
