import { StabilityNotice } from '../../controls/StabilityNotice';
import { UncalibratedNotice } from '../../controls/UncalibratedNotice';
import { isAmplifier } from '../../network/amplifier/unstable-ranges';
import { useAnalyser } from '../../state/analyser/status';
import { openDialog, useDialog, type DialogName } from '../../state/dialogs';
import { useStore } from '../../state/store';
import { Dialog } from '../../controls/Dialog';
import { lazyPart } from '../../ui/lazy-part';
import { Tabs } from '../../ui/Tabs';
import { AimFields } from './AimFields';
import { AmplifierDesign } from './AmplifierDesign';
import { OverBand } from './OverBand';
import { Parts } from './Parts';
import { Solutions } from './Solutions';
import './match.css';

const LiveStrip = lazyPart(() => import('../../controls/LiveStrip'));

const TABS = [
  ['match', 'Solutions'],
  ['band', 'Over a band'],
  ['parts', 'Real parts'],
] as const;

export default function MatchDialog() {
  const asked = useDialog();
  const hasAmplifier = useStore(({ design }) => isAmplifier(design));
  const isConnected = useAnalyser(({ phase }) => phase !== 'off');
  const tab =
    asked === 'optimise' ? 'band' : asked === 'amplifier' && !hasAmplifier ? 'match' : asked;
  return (
    <Dialog title="Match" isDocked>
      <Tabs<DialogName>
        className="match"
        label="Step"
        tabs={hasAmplifier ? [...TABS, ['amplifier', 'Amplifier']] : TABS}
        value={tab}
        onChange={openDialog}
      >
        {isConnected && <LiveStrip />}
        <UncalibratedNotice />
        {(tab === 'match' || tab === 'band') && <AimFields hasFrequency={tab === 'match'} />}
        {(tab === 'match' || tab === 'band') && <StabilityNotice isQuiet />}
        {tab === 'match' && <Solutions />}
        {tab === 'band' && <OverBand isTuning={asked === 'optimise'} />}
        {tab === 'parts' && <Parts />}
        {tab === 'amplifier' && <AmplifierDesign />}
      </Tabs>
    </Dialog>
  );
}
