import { max } from 'd3-array';
import { useEffect, useMemo, useState } from 'react';
import { partsOfModel } from '../../network/fitting/figures';
import { Dialog } from '../../controls/Dialog';
import { isMeasured } from '../../network/circuit/measured';
import type { MeasuredLoad } from '../../network/circuit/design';
import { spanOf } from '../../network/data/data-file';
import type { Equivalent } from '../../network/fitting/equivalents';
import { createMisses, targetOf, thinnedTo } from '../../network/fitting/target';
import { closeDialog } from '../../state/dialogs';
import { startFit, takeEquivalent } from '../../state/fit';
import { useStore } from '../../state/store';
import { counted, fixed, plain, spanText } from '../../text/display';
import { fittedLines, residualText, resonatorLines } from '../../text/fit-text';
import { cssColour } from '../../ui/colours';
import { Facts } from '../../ui/Facts';
import { Select } from '../../ui/Select';
import { Schematic } from '../../controls/schematic/Schematic';

/** The distance in Γ at each point. Noise is level, and what a model lacks stands out. */
function ResidualPlot({ measured, fit }: { measured: MeasuredLoad; fit: Equivalent }) {
  const { sizes, span } = useMemo(() => {
    const target = thinnedTo(400, targetOf(measured, fit.design));
    const misses = createMisses(target)(fit.design);
    return {
      span: spanOf(target.frequencies),
      sizes: Array.from(
        target.frequencies,
        (f, k) => [f, Math.hypot(misses[2 * k]!, misses[2 * k + 1]!)] as const,
      ),
    };
  }, [measured, fit]);
  // Rounding errors must not look like a misfit.
  const top = Math.max(
    1e-4,
    max(sizes, ([, size]) => size)!,
  );
  const across = (f: number) => Math.log(f / span.start) / Math.log(span.stop / span.start);
  const points = sizes.map(
    ([f, size]) => `${(400 * across(f)).toFixed(1)},${(48 - (46 * size) / top).toFixed(1)}`,
  );
  const caption = `What is left, from ${spanText(span, 5)}: the top is ${plain(top, 2)}`;
  return (
    <div>
      <svg
        viewBox="0 0 400 50"
        width="100%"
        height={64}
        preserveAspectRatio="none"
        role="img"
        aria-label={caption}
        fill="none"
      >
        <path d="M0 48H400" stroke={cssColour('edge')} vectorEffect="non-scaling-stroke" />
        <polyline
          points={points.join(' ')}
          stroke={cssColour('accent')}
          vectorEffect="non-scaling-stroke"
        />
      </svg>
      <p className="card-note">{caption}</p>
    </div>
  );
}

function Choices({ measured, all }: { measured: MeasuredLoad; all: readonly Equivalent[] }) {
  const [place, setPlace] = useState(0);
  const fit = all[place]!;
  const parts = partsOfModel(fit.design);
  const options = all.map(
    ({ name, residual, values }, k) =>
      [k, `${name} (${counted(values.length, 'value')}, leaves ${fixed(residual, 4)})`] as const,
  );
  return (
    <>
      <Select label="Equivalent circuit" {...{ options }} value={place} onChange={setPlace} />
      <div style={{ maxWidth: 320 }}>
        <Schematic
          key={place}
          elements={parts.map(({ element }) => element)}
          labels={parts.map(({ label }) => label)}
          width={240}
          isShorted
        />
      </div>
      <Facts facts={[...fittedLines(fit), ...resonatorLines(fit)]} />
      <p>{residualText(fit)}</p>
      <ResidualPlot {...{ measured, fit }} />
      <div className="row">
        <button className="primary" onClick={() => (closeDialog(), takeEquivalent(measured, fit))}>
          Make this the load
        </button>
      </div>
    </>
  );
}

/** A measured load as an equivalent circuit. */
export default function FitDialog() {
  // A live load would start it again at each sweep.
  const [measured] = useState(() => useStore.getState().design.load);
  const [found, setFound] = useState<number | string | readonly Equivalent[]>(0);
  useEffect(() => {
    if (!isMeasured(measured)) return closeDialog();
    const { reply, cancel } = startFit(measured, setFound);
    void reply.then(
      (own) =>
        own === 'closed' ||
        setFound(
          own === 'failed'
            ? 'The fit failed, or could not be fetched. Nothing was changed.'
            : own.value,
        ),
    );
    return cancel;
  }, [measured]);
  return (
    <Dialog manual="board#turn-a-measurement-into-a-circuit" title="An equivalent circuit">
      {typeof found === 'number' ? (
        <progress aria-label="Fitting" value={found} />
      ) : typeof found === 'string' ? (
        <p className="card-warning" role="alert">
          {found}
        </p>
      ) : (
        <Choices measured={measured as MeasuredLoad} all={found} />
      )}
    </Dialog>
  );
}
