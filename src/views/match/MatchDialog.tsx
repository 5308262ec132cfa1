import { StabilityNotice } from '../../controls/StabilityNotice';
import { isAmplifier } from '../../network/amplifier/unstable-ranges';
import { openDialog, useDialog, type DialogName } from '../../state/dialogs';
import { useStore } from '../../state/store';
import { Dialog } from '../../ui/Dialog';
import { Tabs } from '../../ui/Tabs';
import { AimFields } from './AimFields';
import { AmplifierDesign } from './AmplifierDesign';
import { OverBand } from './OverBand';
import { Parts } from './Parts';
import { Solutions } from './Solutions';
import './match.css';

const TABS = [
  ['match', 'Solutions'],
  ['band', 'Over a band'],
  ['parts', 'Real parts'],
] as const;

export default function MatchDialog() {
  const [asked, hasAmplifier] = [useDialog(), useStore(({ design }) => isAmplifier(design))];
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
