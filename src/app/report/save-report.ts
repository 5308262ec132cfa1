import { exportName } from '../../state/export-name';
import { download } from '../../ui/download';
import styles from './paper.css?inline';

/** As one file that needs nothing else and runs nothing. The DOM writes it, so text stays text. */
export function saveReport(paper: Element, title: string) {
  const file = document.implementation.createHTMLDocument(title);
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width">${file.head.innerHTML}<style>body{margin:0}${styles}</style>`;
  const html = `<!doctype html>\n<html lang="en"><head>${head}</head><body>${paper.outerHTML}</body></html>\n`;
  download(exportName('report.html'), html, 'text/html');
}
