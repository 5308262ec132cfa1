import { X } from 'lucide-react';
import { useEffect } from 'react';
import { useDialog } from '../state/dialogs';
import { showAlert, showStatus, useNotices, type Notice } from '../state/notices';
import { useStore } from '../state/store';
import { IconButton } from '../ui/IconButton';

const BRIEF_MILLISECONDS = 3500;

function Body({
  notice: { title, details, progress, actions },
  dismiss,
}: {
  notice: Notice;
  dismiss: () => void;
}) {
  return (
    <div className="notice">
      <div>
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
                  dismiss();
                  run();
                }}
              >
                {label}
              </button>
            ))}
          </div>
        )}
      </div>
      <IconButton label="Dismiss" onClick={dismiss}>
        <X />
      </IconButton>
    </div>
  );
}

export function Notices() {
  const { alert, status } = useNotices();
  useEffect(() => {
    if (!status || status.progress !== undefined) return;
    // A longer one has been read by the time that the user does something else.
    if (status.details?.length || status.actions) {
      const stop = [
        useStore.subscribe((now, old) => now.design !== old.design && showStatus(null)),
        useDialog.subscribe(() => showStatus(null)),
      ];
      return () => stop.forEach((unsubscribe) => unsubscribe());
    }
    const timer = setTimeout(() => showStatus(null), BRIEF_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [status]);
  return (
    <div className="notices">
      {alert && (
        <div role="alert">
          <Body notice={alert} dismiss={() => showAlert(null)} />
        </div>
      )}
      <div role="status">{status && <Body notice={status} dismiss={() => showStatus(null)} />}</div>
    </div>
  );
}
