import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Metafile } from 'esbuild';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Bundling copies other people's code and typefaces into our files, and their licences ask to travel with them. */
export async function licencesOf({ inputs }: Metafile): Promise<string> {
  const folders = new Set(Object.keys(inputs).flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().map(async (relative) => {
    const folder = join(ROOT, relative);
    const { name, license } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
    const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} (${license})\n\n${file ? await readFile(join(folder, file), 'utf8') : ''}`;
  });
  const own = `evenhand\n\n${await readFile(join(ROOT, 'LICENSE'), 'utf8')}`;
  return [own, ...(await Promise.all(notices))].join(`\n${'-'.repeat(80)}\n\n`);
}
