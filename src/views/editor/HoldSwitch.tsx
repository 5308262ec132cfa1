import { setView, useStore, useView } from '../../state/store';
import { lazyPart } from '../../ui/lazy-part';

const HoldStatus = lazyPart(() => import('./HoldStatus'));

export function HoldSwitch() {
  const isOn = useView('holds');
  const hasParts = useStore(({ design }) => design.elements.length > 0);
  return (
    hasParts && (
      <div className={isOn ? 'hold on' : 'hold'}>
        <label
          className="row"
          title="While you drag one value, the unlocked parts keep the design at its best"
        >
          <input
            type="checkbox"
            role="switch"
            checked={isOn}
            onChange={() => setView({ holds: !isOn })}
          />
          Hold the match
        </label>
        {isOn && <HoldStatus />}
      </div>
    )
  );
}
