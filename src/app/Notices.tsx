import { useEffect, type TouchEvent } from 'react';
import { onDialogChange } from '../state/dialogs';
import { useNotices, withdraw, type ShownNotice } from '../state/notices';
import { IconButton } from '../ui/IconButton';
import { watchSize } from '../ui/use-size';
import { X } from '../ui/icons';

const BRIEF_MILLISECONDS = 3500;

/** Letters that fit in the toolbar's free middle. */
const SHORT = 36;

function Body({ notice }: { notice: ShownNotice }) {
  const { title, details, progress, actions, topic } = notice;
  const isPassing = topic === 'status';
  const isBrief = isPassing && !details?.length;
  useEffect(() => {
    if (!isPassing) return;
    // A longer one has been read by the time that the user does something else.
    if (!isBrief) return onDialogChange(() => withdraw('status'));
    const timer = setTimeout(withdraw, BRIEF_MILLISECONDS, 'status');
    return () => clearTimeout(timer);
  }, [notice, isPassing, isBrief]);
  return (
    <div className={isBrief && title.length <= SHORT ? 'notice short' : 'notice'}>
      <div tabIndex={(details?.join().length ?? 0) > 200 ? 0 : undefined}>
        <strong>{title}</strong>
        {progress !== undefined && <progress aria-label={title} value={progress} />}
        {details?.map((detail, k) => (
          <p key={k}>{detail}</p>
        ))}
        {actions && (
          <div className="row wrap">
            {actions.map(({ label, run }, k) => (
              <button
                key={k}
                className="outlined"
                onClick={() => {
                  withdraw(topic);
                  run();
                }}
              >
                {label}
              </button>
            ))}
          </div>
        )}
      </div>
      <IconButton label="Dismiss" onClick={() => withdraw(topic)}>
        <X />
      </IconButton>
    </div>
  );
}

/** The layout keeps this much of the window free for them, and the control in use moves out of their way. */
function reserveRoom(notices: HTMLDivElement) {
  const uses = new AbortController();
  let inUse: Element | undefined;
  for (const type of ['pointerdown', 'keydown'])
    addEventListener(type, ({ target }) => (inUse = target as Element), {
      capture: true,
      signal: uses.signal,
    });
  const stop = watchSize(notices, () => {
    document.documentElement.style.setProperty('--notices-height', `${notices.offsetHeight}px`);
    if (!inUse?.matches('.card input')) return;
    const { top, bottom } = inUse.getBoundingClientRect();
    if (top < innerHeight && bottom > innerHeight - notices.offsetHeight)
      inUse.scrollIntoView({ block: 'nearest' });
  });
  return () => (uses.abort(), stop());
}

let fingerY = 0;

/** They are fixed, so the browser would not scroll the page under a swipe that starts on them. */
function passSwipeOn({ type, touches, currentTarget }: TouchEvent<HTMLElement>) {
  const { clientY } = touches[0]!;
  if (type === 'touchmove') currentTarget.parentElement?.scrollBy(0, fingerY - clientY);
  fingerY = clientY;
}

/** Alerts first, and the newest on top. */
export function Notices() {
  const all = useNotices().toReversed();
  const bodies = (role: ShownNotice['role']) =>
    all
      .filter((notice) => notice.role === role)
      .map((notice) => <Body key={notice.topic} notice={notice} />);
  const alerts = bodies('alert');
  return (
    <div
      className={all.length > 0 ? 'notices filled' : 'notices'}
      ref={reserveRoom}
      onTouchStart={passSwipeOn}
      onTouchMove={passSwipeOn}
    >
      {alerts.length > 0 && <div role="alert">{alerts}</div>}
      <div role="status">{bodies('status')}</div>
    </div>
  );
}
