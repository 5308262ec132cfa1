import { useState } from 'react';
import { flushSync } from 'react-dom';
import { nameOfBand } from '../../network/sweep/named-bands';
import { rangeText } from '../../text/goal-text';
import { useDesign } from '../../state/store';
import { Menu } from '../../ui/Menu';
import { focusAfterMenu } from '../../ui/popup';
import { bandEntries, BandList, addSuggestedBand } from '../../controls/Bands';

/** The bands that the figures are for, and the one place to choose them. */
export function BandBar() {
  const bands = useDesign('bands');
  const [isTyping, setTyping] = useState(false);
  const typing = {
    label: bands.length > 0 ? 'Type the edges' : 'Type a band',
    checked: isTyping && bands.length > 0,
    run() {
      if (bands.length === 0) addSuggestedBand();
      flushSync(() => setTyping(!typing.checked));
      focusAfterMenu('.band-bar input');
    },
  };
  return (
    <div className="pane band-bar">
      <div className="row">
        <Menu
          label={bands.length > 0 ? 'Bands' : 'Choose a band'}
          entries={() => [typing, ...bandEntries()]}
        />
        <p className="muted">
          {bands.map((band) => nameOfBand(band)?.split(',')[0] ?? rangeText(band)).join(', ')}
        </p>
      </div>
      {typing.checked && <BandList />}
    </div>
  );
}
