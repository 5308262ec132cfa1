/** Made on demand, so that the page's one file input stays the one behind "Open…". */
export function pickFiles(onPick: (files: File[]) => void, multiple = true) {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
  input.addEventListener('change', () => onPick([...(input.files ?? [])]));
  input.click();
}
