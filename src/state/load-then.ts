import { showAlert } from './notices';

/** Runs code that the first screen does without, and says so if it cannot be fetched. */
export function loadThen<T>(load: () => Promise<T>, use: (code: T) => unknown) {
  void load().then(use, () =>
    showAlert({ title: 'Part of the app could not be fetched. Check the connection and reload.' }),
  );
}
