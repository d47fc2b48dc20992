import assert from 'node:assert/strict';
import { test } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { renderTerminal } from '../../src/report/render/terminal.js';
import { widest } from '../../src/report/render/text-layout.js';
import { solveReport } from '../../src/report/solve-report.js';
import { diagonal, FAMILY, NEXT_BEST } from './samples.js';

const shown = ({ instance, result }, columns = Infinity, colour = false) =>
  renderTerminal(solveReport(instance, result), { columns, colour });

test('none is shown with its reason, the next best and the envy that remains', () => {
  const text = shown({ instance: FAMILY, result: NEXT_BEST });
  for (const part of [
    'No division is both envy-free and efficient.\nBoth want the house.',
    '  Ben\n    1,200 × share  15,720.00\n    Worth 15,720.00 to Ben: 36.0% of the whole.',
    "✗ Ben would rather have Ann's share.",
    "Ann's share is worth 28,000.00 to Ben: a swap would gain 12,280.00, or 43.9% of that.",
    'Ben envies Ann by 12,280.00: 43.9% of',
    '✓ Envy-free up to one item (ef1)',
  ])
    assert.ok(text.includes(part), `${part}\nis missing from\n${text}`);
  assert.doesNotMatch(text, /✓ Envy-free \(ef\)/);
});

test('colour adds nothing but colour', () => {
  const sample = { instance: FAMILY, result: NEXT_BEST };
  assert.notEqual(shown(sample, 60, true), shown(sample, 60));
  assert.equal(stripVTControlCharacters(shown(sample, 60, true)), shown(sample, 60));
});

test('wide characters take two columns, and combining ones none', () => {
  assert.deepEqual(
    ['Ann', '山田', 'e\u0301', '👩‍👩‍👧', '❤️'].map((text) => widest([text])),
    [3, 4, 1, 2, 2],
  );
  const table = shown(diagonal(['山田太郎', 'Zoe\u0308', '👩‍👩‍👧', 'a', 'b']))
    .split('\n')
    .filter((line) => line.startsWith('  to '));
  assert.equal(table.length, 5);
  assert.equal(new Set(table.map((line) => widest([line.replace(/[\]*]$/, '')]))).size, 1);
});

test('no line is wider than the screen, and no digit is lost', () => {
  const count = 10n ** 60n + 7n;
  for (const names of [
    ['Ann', 'Ben'],
    ['山田太郎'.repeat(9), 'x'.repeat(90)],
    [...'ABCDEFGHIJ'],
    [...'ABCDEFGHIJKLMNOP'],
  ])
    for (const columns of [20, 41, 80, 200]) {
      const text = shown(diagonal(names, count), columns);
      assert.ok(widest(text.split('\n')) <= columns, text);
      assert.ok(text.replace(/[\s,]/g, '').includes(`${count}×`), text);
    }
});

test('a wide table of ratings continues below, and more people get the most tempting share only', () => {
  const text = shown(diagonal([...'ABCDEFGHIJ']), 40).split('worth to each person')[1];
  for (const name of 'ABCDEFGHIJ') assert.equal(text.split(`${name}'s`).length, 2);
  assert.match(
    shown(diagonal([...'ABCDEFGHIJKLMNOP'])),
    /3 more people envy somebody[\s\S]*A would rather have P's share.*\n.*\n.*P's share is worth 16 to A.* None of the other 14 .*\n {2}✗ B/,
  );
});

test('names cannot steer the terminal, start a line or turn the text round', () => {
  const { instance, result } = diagonal(['\x1b]0;title\x07', '\x9b2J', 'a\r\nFound', '\u202egnp', 'b\u2028\x00']);
  const sample = { instance, result: { ...NEXT_BEST, reason: { text: instance.agents.join() }, alternative: result } };
  for (const columns of [20, Infinity])
    assert.doesNotMatch(shown(sample, columns).replaceAll('\n', ''), /[\p{Cc}\u202e\u2028]/u);
  assert.doesNotMatch(shown(sample), /^Found/m);
});
