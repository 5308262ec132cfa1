import { showAlert, showStatus, type Notice } from '../state/notices';

/** Pages that are not served securely have no clipboard API, only this. */
function copyBySelection(text: string): boolean {
  const focused = document.activeElement;
  const area = Object.assign(document.createElement('textarea'), {
    value: text,
    className: 'spoken-only',
  });
  (document.querySelector('dialog[open]') ?? document.body).append(area);
  area.select();
  const isCopied = document.execCommand('copy');
  area.remove();
  if (focused instanceof HTMLElement) focused.focus();
  return isCopied;
}

/** `what` starts a sentence: "Link". It says whether that worked. */
export async function copyText(what: string, text: string, more: Omit<Notice, 'title'> = {}) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyBySelection(text)) {
      showAlert({
        title: 'The browser would not copy this. Select it here:',
        details: [text],
      });
      return false;
    }
  }
  showStatus({ title: `${what} copied.`, ...more });
  return true;
}
