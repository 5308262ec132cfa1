import { wrapStage } from '../../text/plane-text';
import { Scrubber } from './Player';

const STOPS = [0.5, 1];

export const Wrap = () => (
  <>
    <Scrubber
      name="From the Z-plane to the Smith chart"
      text={({ view }) => wrapStage(view.scrub)}
      stops={STOPS}
      seconds={9}
    />
    <p className="muted wrap-stops">
      <span>Z-plane</span>
      <span>sphere</span>
      <span>Smith chart</span>
    </p>
  </>
);
