import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatRational } from '../../src/numbers/rational.js';
import { fill } from '../../web/model/cells.js';
import { setDecimal } from '../../web/model/edits.js';
import { inLanguage, notationOf } from '../../web/model/notation.js';
import { toInstance } from '../../web/model/to-instance.js';
import { edited, marked, typed } from './drafts.js';

const table = (language: string, texts: string[], ...edits) =>
  edited((draft) => inLanguage(draft, language), fill({ row: 0, column: 2 }, [texts]), ...edits);
const firstValue = (draft) => formatRational(toInstance(draft).values[0][0]);

test('separators are settled by the table, and then by the language', () => {
  const cases = [
    ['en-US', ['$310,000', '9,000'], '310000'],
    ['en-US', ['9,000'], '9000'],
    ['en-US', ['1.125'], '9/8'],
    ['en-US', ['1.250', '12.50'], '5/4'],
    ['en-US', ['9.000', '12,50'], '9000'],
    ['en-US', ['310.000 €'], '310000'],
    ['en-IN', ['12,50,000', '9,000'], '1250000'],
    ['de-DE', ['9.000'], '9000'],
    ['de-DE', ['9,000', '$310,000'], '9000'],
    ['de-DE', ['9,000', '1,200,000'], '9000'],
    ['fr-FR', ['9 000,50'], '18001/2'],
  ];
  for (const [language, texts, value] of cases) assert.equal(firstValue(table(language, texts)), value, `${texts}`);
  assert.equal(firstValue(table('de-DE', ['9,000'], typed(4, 1, '1,200'))), '9000');
});

test('what would shrink a thousandfold on weak evidence is asked about', () => {
  const cases = [
    ['en-US', ['310.000']],
    ['de-DE', ['9,000']],
    ['en-US', ['1.125', '9,000']],
    ['de-DE', ['9.000', '12.50']],
    ['en-US', ['9,000', '9,00']],
    ['en-US', ['9,000', '12.50', '12,50']],
  ];
  for (const [language, texts] of cases) {
    assert.deepEqual(marked(table(language, texts)), ['decimal'], `${texts}`);
    assert.equal(notationOf(table(language, texts)).doubt, texts[0]);
  }
});

test('the answer holds for the whole table, and what goes against it is marked', () => {
  assert.equal(firstValue(table('en-US', ['310.000'], setDecimal('comma'))), '310000');
  assert.equal(firstValue(table('en-US', ['310.000'], setDecimal('point'))), '310');
  assert.deepEqual(marked(table('en-US', ['9,000', '9,00'], setDecimal('point'))), ['cell_0_3']);
});

test('the currency is the one that was typed', () => {
  assert.equal(notationOf(table('en-GB', ['900', '£1,200'])).currency, '£');
  assert.equal(notationOf(table('en-GB', ['900'])).currency, undefined);
});
