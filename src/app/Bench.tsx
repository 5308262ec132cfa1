import { WithLoadMap } from '../controls/load-map/LoadMapPlace';
import { useOnePicture } from '../controls/use-one-picture';
import { chooseFile } from '../state/files/file-use';
import { pinPresent } from '../state/pins';
import { setView, useView } from '../state/store';
import { Menu } from '../ui/Menu';
import { ChevronDown } from '../ui/icons';
import { PlaceCard } from '../views/editor/PlaceCard';
import { BriefReadouts } from '../views/editor/BriefReadouts';
import { BandBar } from '../views/headline/BandBar';
import { Caveat, Headline } from '../views/headline/Headline';
import { PinTable } from '../views/headline/PinTable';
import { StateTable } from '../views/headline/StateTable';
import { Verdict } from '../views/headline/Verdict';
import { LayersMenu } from '../views/plane/LayersMenu';
import { PlaneView } from '../views/plane/PlaneView';
import { SchematicView } from '../views/schematic/SchematicView';
import { SphereView } from '../views/sphere/SphereView';
import { Guarded } from './Guarded';
import { PaneEdge } from './PaneEdge';
import { Panel } from './Panel';
import { PICTURES, PictureArea } from './PictureArea';

const pinEntries = () => [
  { label: 'Pin this design', hint: 'keeps it as a dashed trace', run: pinPresent },
  {
    label: 'Pin a file…',
    hint: 'lays a measurement over the design',
    run: () => chooseFile('pin'),
  },
  { label: 'Why does my board not match?', run: () => setView({ panel: 'board' }) },
];

const PinButtons = () => (
  <span className="row pin-buttons">
    <button title="Keep this design as a dashed trace, to compare with" onClick={pinPresent}>
      Pin
    </button>
    <Menu label="Ways to pin" icon={<ChevronDown />} entries={pinEntries} />
  </span>
);

const BENCH_PICTURES = {
  ...PICTURES,
  plane: <PlaneView tools={<PinButtons />} />,
  sphere: (
    <SphereView
      tools={
        <>
          <PinButtons />
          <LayersMenu />
        </>
      }
    />
  ),
};

/** The workspace for getting a job done. */
export function Bench() {
  const lead = useView('lead');
  const hasStage = useOnePicture();
  return (
    <>
      <div className="column centre">
        <Guarded name="schematic">
          <SchematicView cardOf={(index) => <PlaceCard index={index} />} />
        </Guarded>
        <PaneEdge name="schematic" />
        <WithLoadMap>
          {hasStage ? (
            <PictureArea pictures={BENCH_PICTURES} />
          ) : (
            <Guarded key={lead} name={lead}>
              {BENCH_PICTURES[lead]}
            </Guarded>
          )}
        </WithLoadMap>
      </div>
      <div className="column side">
        <PaneEdge name="side" />
        <Guarded name="figures">
          <Verdict />
          <Headline />
          <Caveat />
          <BandBar />
          <BriefReadouts />
          <StateTable />
          <PinTable />
        </Guarded>
        <Guarded name="panel">
          <Panel />
        </Guarded>
      </div>
    </>
  );
}
