import type { Span } from '../network/data/data-file';
import { isInAny, sharedRuns } from '../network/data/gaps';
import { filesInUse } from '../network/circuit/measured';
import { suggestedBand } from '../network/sweep/points';
import { NAMED_BANDS, regionOf, type NamedBand } from '../network/sweep/named-bands';
import { spanText } from '../text/display';
import { addBand, removeBand, setBand } from '../state/bands';
import { useDesign, useStore } from '../state/store';
import { Menu } from '../ui/Menu';
import type { MenuEntry } from '../ui/MenuPopup';
import { SpanFields } from './SpanFields';
import { CrossButton } from './CrossButton';

export function bandEntries(): MenuEntry[] {
  const { design } = useStore.getState();
  const files = filesInUse(design);
  const entryOf = (band: NamedBand) => {
    const index = design.bands.findIndex(
      ({ start, stop }) => start === band.start && stop === band.stop,
    );
    return {
      label: band.name,
      hint: spanText(band),
      checked: index >= 0,
      run: () => (index < 0 ? addBand(band) : removeBand(index)),
    };
  };
  const isMeasured = (band: Span) =>
    files.length > 0 && isInAny(sharedRuns(files), (band.start + band.stop) / 2);
  const region = regionOf(Intl.DateTimeFormat().resolvedOptions().timeZone);
  const isLocal = ({ regions }: NamedBand) => !region || !regions || regions.includes(region);
  const all = Object.values(NAMED_BANDS).flat();
  const measured = all.filter(isLocal).filter(isMeasured);
  const group = (name: string, bands: readonly NamedBand[]) =>
    bands.length > 0 ? [name, ...bands.map(entryOf)] : [];
  return [
    {
      label: 'About this frequency',
      hint: spanText(suggestedBand(design)),
      run: () => addBand(suggestedBand(design)),
    },
    ...group('In the data', measured),
    ...Object.entries(NAMED_BANDS).flatMap(([name, bands]) =>
      group(
        name,
        bands.filter((band) => isLocal(band) && !isMeasured(band)),
      ),
    ),
    ...group(
      'Other regions',
      all.filter((band) => !isLocal(band)),
    ),
  ];
}

export const addSuggestedBand = () => addBand(suggestedBand(useStore.getState().design));

function BandRow({ band, index }: { band: Span; index: number }) {
  const name = index === 0 ? 'Band' : `Band ${index + 1}`;
  return (
    <div className="band-row">
      <SpanFields name={name} span={band} onChange={(span) => setBand(index, span)} />
      <CrossButton label={`Remove ${name.toLowerCase()}`} onClick={() => removeBand(index)} />
    </div>
  );
}

/** Each band's ends, to be typed. */
export function BandList() {
  const bands = useDesign('bands');
  return (
    <div className="stack bands" role="group" aria-label="Bands">
      {bands.map((band, index) => (
        <BandRow key={index} band={band} index={index} />
      ))}
      <div className="row">
        <Menu label="Add band" entries={bandEntries} />
        <button className="type-band" onClick={addSuggestedBand}>
          Type one
        </button>
      </div>
    </div>
  );
}
