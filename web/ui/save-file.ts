/** Long enough for a browser that first asks where to save. */
const KEEP_MS = 600_000;

export const stemOf = (name: string): string =>
  (name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['division']).join('-').slice(0, 60);

export function saveAs(title: string, ending: string, content: string | Uint8Array): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  link.download = `${stemOf(title)}-${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
