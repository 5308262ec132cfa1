import { hasTolerances } from '../../network/design';
import { reflectionEnvelope } from '../../network/matching/monte-carlo';
import { sweptOf } from '../../network/sweep/sweeper';
import { useStore } from '../../state/store';
import { cssColour } from '../../ui/colours';
import { pixelText } from '../../controls/figure/figure';
import type { Layout } from './layout';

/** How far the parts' tolerances can move the reflection. */
export function Envelope({ layout: { xs }, y }: { layout: Layout; y: (power: number) => number }) {
  const { design } = useStore.getState();
  if (!hasTolerances(design)) return null;
  const { points, least, most } = reflectionEnvelope(design, sweptOf(design));
  const edge = (powers: number[]) =>
    points.map((point, k) => pixelText({ x: xs[point]!, y: y(powers[k]!) }));
  return (
    <path
      data-mark="envelope"
      d={`M${[...edge(least), ...edge(most).reverse()].join(' ')}z`}
      fill={cssColour('step')}
      fillOpacity={0.22}
    />
  );
}
