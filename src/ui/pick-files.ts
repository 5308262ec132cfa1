/** Made on demand, so that the page's one file input stays the one behind "Open…". */
export function pickFiles(onPick: (files: File[]) => void, multiple = true, isFolder = false) {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple,
    webkitdirectory: isFolder,
  });
  input.addEventListener('change', () => onPick([...(input.files ?? [])]));
  input.click();
}
