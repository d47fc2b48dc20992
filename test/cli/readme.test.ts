import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { evenhand } from '../support/command.js';

const root = new URL('../../', import.meta.url);
const read = (page) => readFileSync(page, 'utf8');

test("the README's command prints what the README shows", async () => {
  const readme = read(new URL('README.md', root));
  const [, example] = /main\.js solve (\S+)/.exec(readme);
  const [, shown] = /```text\n(.*?)```/s.exec(readme);
  const { code, stdout } = await evenhand(['solve', fileURLToPath(new URL(example, root))]);
  assert.equal(code, 0);
  for (const passage of shown.split('  …\n')) assert.ok(stdout.includes(passage), passage);
});

test('every link in the manual leads to a file, and to a heading of it', () => {
  const pages = readdirSync(new URL('docs', root)).filter((name) => name.endsWith('.md'));
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .trim()
      .replaceAll(' ', '-');
  for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)].map((path) => new URL(path, root))) {
    const prose = read(page).replace(/```.*?```|`[^`\n]*`/gs, '');
    for (const [, link] of prose.matchAll(/]\(((?!https?:)[^)]+)\)/g)) {
      const target = new URL(link, page);
      assert.ok(existsSync(target), `${page} links to ${link}`);
      if (!target.hash) continue;
      const anchors = read(target)
        .match(/^#+ .*/gm)
        .map(anchorOf);
      assert.ok(anchors.includes(decodeURIComponent(target.hash.slice(1))), `${page} links to ${link}`);
    }
  }
});
