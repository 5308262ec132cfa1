import { useEffect } from 'react';
import { Dialog } from '../../controls/Dialog';
import { StabilityNotice } from '../../controls/StabilityNotice';
import { UncalibratedNotice } from '../../controls/UncalibratedNotice';
import { isAmplifier } from '../../network/amplifier/active';
import { useAnalyser } from '../../state/analyser/status';
import { openDialog, useMatch, type MatchTab } from '../../state/dialogs';
import { followJob } from '../../state/match/ladder-search';
import { useStore } from '../../state/store';
import { lazyPart } from '../../ui/lazy-part';
import { Tabs } from '../../ui/Tabs';
import { AmplifierDesign } from './AmplifierDesign';
import { Optimiser } from './Optimiser';
import { FindButton, OverBand } from './OverBand';
import { Parts } from './Parts';
import { PartsInTheWay } from './PartsInTheWay';
import { Questions } from './Questions';
import { Solutions } from './Solutions';
import { KitList } from './StockFields';
import './match.css';

const LiveStrip = lazyPart(() => import('../../controls/LiveStrip'));

const TABS = [
  ['match', 'Solutions'],
  ['band', 'Over a band'],
  ['optimise', 'Optimise'],
  ['parts', 'Real parts'],
] as const;

const SECTIONS: Partial<Record<MatchTab, string>> = {
  optimise: 'matching#tune-what-is-there',
  parts: 'parts#snap-and-the-yield',
  amplifier: 'amplifiers#design-both-networks',
};

export default function MatchDialog() {
  const asked = useMatch((match) => match!.name);
  const hasAmplifier = useStore(({ design }) => isAmplifier(design));
  const isConnected = useAnalyser(({ phase }) => phase !== 'off');
  const tab = asked === 'amplifier' && !hasAmplifier ? 'match' : asked;
  useEffect(followJob, []);
  return (
    <Dialog title="Match" isDocked manual={SECTIONS[tab!] ?? 'matching'}>
      {isConnected && <LiveStrip />}
      <UncalibratedNotice />
      <Questions />
      <FindButton isNext={tab === 'band' || (tab === 'match' && !hasAmplifier)} />
      <Tabs<MatchTab>
        className="match"
        label="Step"
        tabs={hasAmplifier ? [...TABS, ['amplifier', 'Amplifier']] : TABS}
        value={tab}
        onChange={openDialog}
      >
        {(tab === 'match' || tab === 'band') && <StabilityNotice isQuiet />}
        {(tab === 'match' || tab === 'band') && <PartsInTheWay />}
        {tab === 'match' && <Solutions />}
        {tab === 'band' && <OverBand />}
        {tab === 'optimise' && <Optimiser />}
        {tab === 'parts' && <Parts />}
        {tab === 'amplifier' && <AmplifierDesign />}
      </Tabs>
      <KitList />
    </Dialog>
  );
}
