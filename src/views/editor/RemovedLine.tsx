import { LOCUS_QUERIES } from '../../network/queries/locus-queries';
import { plottedGridOf } from '../../network/sweep/plotted-grid';
import { DistanceControl } from '../../controls/Distance';
import { RealControl } from '../../controls/Quantity';
import { CrossButton } from '../../controls/CrossButton';
import { rememberLast } from '../../math/remember';
import { roundToDigits } from '../../math/rounding';
import { linearRange } from '../../math/slider-range';
import { removedLine } from '../../network/circuit/measured';
import type { LineValues } from '../../network/kinds/lines';
import type { Site } from '../../network/circuit/feeder';
import { metresOf } from '../../network/lines/line';
import { delayOf } from '../../network/lines/removal';
import { ask } from '../../state/background/ask';
import { openDialog } from '../../state/dialogs';
import {
  canStayConnected,
  chooseSite,
  putLineBack,
  setRemovedLine,
  siteOf,
} from '../../state/removed-line';
import { useStore, type State } from '../../state/store';
import { materialName } from '../../text/material-text';
import { activeWarning } from '../../text/removal-text';
import { Live } from '../../ui/live/Live';
import { derive } from '../../ui/live/varying';
import { Select } from '../../ui/Select';

const SITES = [
  ['antenna', 'At the antenna'],
  ['radio', 'At the radio'],
  ['', 'Without this cable'],
] as const;

const warningOnce = rememberLast(activeWarning);

function warning({ design }: State) {
  const { value } = ask(LOCUS_QUERIES.measured, { ...design, vary: null });
  const text = value && warningOnce(plottedGridOf(design).frequencies, value);
  return text && <p className="card-warning">{text}</p>;
}

/** The line that is taken off a measured load. */
export function RemovedLine({ line }: { line: LineValues }) {
  const canStay = useStore(({ design }) => canStayConnected(design));
  const site = useStore(siteOf);
  const present = ({ design }: State) => removedLine(design.load) ?? line;
  return (
    <div className="stack" role="group" aria-label="Removed line">
      <div className="row medium-row">
        <p className="spacer file-name">
          {line.medium === 'ideal'
            ? 'Behind a port extension'
            : `At the far end of ${materialName(line)}`}
        </p>
        <button aria-haspopup="dialog" onClick={() => openDialog('remove-line')}>
          Change…
        </button>
        <CrossButton label="Put the line back" onClick={putLineBack} />
      </div>
      {line.medium === 'ideal' ? (
        <RealControl
          label="Delay"
          name="Removed delay"
          unit="s"
          range={linearRange(-1e-9, 1e-9)}
          value={derive(present, (own) => (own.medium === 'ideal' ? delayOf(own) : 0))}
          onChange={(seconds) =>
            setRemovedLine({
              ...line,
              len: undefined,
              deg: roundToDigits(360 * seconds * line.at, 12),
            })
          }
        />
      ) : (
        <DistanceControl
          label="Length"
          name="Removed length"
          value={derive(present, metresOf)}
          unit={line.unit}
          range={linearRange(0, roundToDigits(2 * line.len || 1, 1))}
          onChange={(len, unit = line.unit) => setRemovedLine({ ...line, len, unit })}
        />
      )}
      {canStay && (
        <div className="field">
          <span className="field-label">Network</span>
          <Select<Site | ''>
            label="Where the network is built"
            options={SITES}
            value={site ?? ''}
            onChange={(chosen) => chooseSite(chosen || null)}
          />
        </div>
      )}
      <Live as="div" role="status">
        {warning}
      </Live>
    </div>
  );
}
