import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { evenhand } from '../support/command.js';

const root = new URL('../../', import.meta.url);
const read = (page) => readFileSync(page, 'utf8');

test("the README's table is the example's, and gives what the README shows", async () => {
  const readme = read(new URL('README.md', root));
  const [, table, example, shown] = /```csv\n(.*?)```.*?evenhand solve (\S+).*?```text\n(.*?)```/s.exec(readme);
  assert.equal(table, read(new URL(example, root)));
  const { code, stdout } = await evenhand(['solve', fileURLToPath(new URL(example, root))]);
  assert.equal(code, 0);
  for (const passage of shown.split('  …\n')) assert.ok(stdout.includes(passage), passage);
});

test('every recipe ends in the answer yes, without a warning', async () => {
  const recipes = [...read(new URL('docs/recipes.md', root)).matchAll(/^evenhand solve (\S+)(.*)/gm)];
  assert.ok(recipes.length > 0);
  for (const [line, example, rest] of recipes) {
    const flags = rest.match(/--(fair|efficient|objective) \S+|--one-each/g) ?? [];
    const file = fileURLToPath(new URL(example, root));
    const { code, stderr } = await evenhand(['solve', file, ...flags.flatMap((flag) => flag.split(' '))]);
    assert.deepEqual([code, /warning/i.test(stderr)], [0, false], line);
  }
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
