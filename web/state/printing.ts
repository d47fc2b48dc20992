// Prints a document of the report's own, from a frame that is never seen.

const STYLE_SHEET = /<style>(.*?)<\/style>/s;

/** The page's policy forbids inline styles, in its frames too. It lets a script set the same ones. */
export function printDocument(html: string): void {
  document.querySelector('.print-frame')?.remove();
  const frame = Object.assign(document.createElement('iframe'), { className: 'print-frame', title: 'For printing' });
  document.body.append(frame);
  const view = frame.contentWindow as typeof window;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(STYLE_SHEET.exec(html)?.[1] ?? '');
  const bare = html
    .replace(STYLE_SHEET, '')
    .replace(/<(meta|link) [^>]*>/g, '')
    .replace(/(<[^>]*) style="/g, '$1 data-style="');
  view.document.open();
  view.document.write(bare);
  view.document.close();
  view.document.adoptedStyleSheets = [sheet];
  for (const element of view.document.querySelectorAll<HTMLElement>('[data-style]')) {
    element.style.cssText = element.dataset.style ?? '';
  }
  view.print();
}
