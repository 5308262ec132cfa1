import { createStore, del, set, values } from 'idb-keyval';
import { create } from 'zustand';
import type { Kit } from '../../network/parts/kit';
import { quoted } from '../../text/refusal';
import { requestPersistence } from '../designs/persistence';
import { showAlert, showStatus } from '../notices';

const store = createStore('smith-sphere-kits', 'kits');

const VERSION = 1;

/** The kits that this browser has. Null until its storage has answered. */
export const useKits = create<readonly Kit[] | null>(() => null);

const NONE: readonly Kit[] = [];

export const kitsAtHand = () => useKits.getState() ?? NONE;

/** One that a newer release has written stays in the browser, unlisted. */
export const kitsRecalled = Promise.resolve()
  .then(() => values<Kit & { version: number }>(store))
  .catch(() => [])
  .then((kept) =>
    useKits.setState(
      kept.filter(({ version }) => version === VERSION),
      true,
    ),
  );

const others = ({ id }: Kit) => kitsAtHand().filter((kit) => kit.id !== id);

export async function keepKit(kit: Kit) {
  await kitsRecalled;
  useKits.setState([...others(kit), kit], true);
  try {
    await set(kit.id, { ...kit, version: VERSION }, store);
    void requestPersistence();
  } catch {
    showAlert({
      title: `The browser would not keep the kit ${quoted(kit.name)}.`,
      details: [
        'Its storage is full or blocked. The kit serves until the page is closed, and a design carries the parts that it uses.',
      ],
      endsWith: 'nothing',
    });
  }
}

export function removeKit(kit: Kit) {
  useKits.setState(others(kit), true);
  del(kit.id, store).catch(() => {});
  showStatus({
    title: `The kit ${quoted(kit.name)} is removed. Designs keep its parts.`,
    actions: [{ label: 'Put it back', run: () => void keepKit(kit) }],
    endsWith: 'nothing',
  });
}
