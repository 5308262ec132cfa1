import { useEffect, useRef, useState } from 'react';
import { chooseFile, takeFileUse, type FileUse } from '../state/files/file-use';
import { loadThen } from '../state/load-then';
import { loadOpener } from './lazy-opener';

const openAll = (files: readonly File[], use?: FileUse, folders?: FileSystemEntry[]) =>
  files.length > 0 && loadThen(loadOpener, ({ openAny }) => openAny(files, use, folders));

function onPaste(event: ClipboardEvent) {
  const { clipboardData: data, target } = event;
  if (!data || (target instanceof HTMLElement && target.closest('dialog'))) return;
  const text = data.getData('text/plain');
  const isTable = /\d[^\n\r]*[\n\r]+\s*\S|^\s*\{/.test(text) || /^\s*[#!][^\n]*\n\s*\S/.test(text);
  const isInField = target instanceof HTMLInputElement && target.type === 'text';
  // A spreadsheet puts a picture of its cells on the clipboard as well, so text comes first.
  if (isTable) openAll([new File([text], 'Pasted data')]);
  else if (data.files.length > 0) openAll([...data.files]);
  else if (!isInField && /^\S*#v=\d\S*$/.test(text.trim()))
    location.hash = text.slice(text.indexOf('#')).trim();
  else return;
  event.preventDefault();
}

/** "Open…", and the same by dropping or pasting anywhere on the page. */
export function OpenButton() {
  const input = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onDrag = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover' || event.relatedTarget !== null);
      if (event.type !== 'drop') return;
      const { files, items } = event.dataTransfer;
      const folders = [...items]
        .flatMap((item) => item.webkitGetAsEntry() ?? [])
        .filter((entry) => entry.isDirectory);
      openAll([...files], 'design', folders);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, onDrag, { signal });
    input.current?.addEventListener('cancel', takeFileUse, { signal });
    window.addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, []);
  return (
    <>
      <button
        title="Touchstone, a table, a simulator’s results or a design file"
        onClick={() => chooseFile('design')}
      >
        Open…
      </button>
      <input
        ref={input}
        type="file"
        aria-label="Open…"
        multiple
        hidden
        onChange={({ target }) => {
          openAll([...(target.files ?? [])], takeFileUse());
          // Otherwise the same file could not be opened again after it has changed.
          target.value = '';
        }}
      />
      {isOver && (
        <div className="drop-hint">Drop measurements, a design or a kit of parts here</div>
      )}
    </>
  );
}
