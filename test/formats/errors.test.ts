import assert from 'node:assert/strict';
import { test } from 'node:test';
import { zipSync } from 'fflate';
import { SIZE_LIMITS } from '../../src/problem/size-limits.js';
import { assertRefused, CLEAN, instanceOf } from './support.js';

const FAULTS: [string, string | Uint8Array, RegExp][] = [
  [
    'a repeated agent',
    CLEAN.replace('Ben', 'Ann'),
    /row 1, column 4.*duplicate name.*Rename.*first is in row 1, column 3/,
  ],
  ['a repeated item', CLEAN.replace('share', 'piano'), /row 3, column 1.*duplicate name.*sum of the counts/],
  ['a fractional count', CLEAN.replace('1200', '2.5'), /row 3, column 2.*whole number.*round it/],
  ['a negative count', CLEAN.replace('1200', '-2'), /row 3, column 2.*negative.*Write 0 or more/],
  ['money for a count', CLEAN.replace('1200', '$5'), /row 3, column 2.*is money/],
  ['a short row', CLEAN.replace(',400', ''), /row 2, column 4.*ragged row.*Add the missing/],
  ['a long row', CLEAN.replace('400', '400,7'), /row 2, column 5.*ragged row.*Remove the extra/],
  ['an item without a name', CLEAN.replace('piano', ''), /row 2, column 1.*no name/],
  ['a column without a header', CLEAN.replace('Ann', ''), /row 1, column 3.*no header/],
  ['an open quote', CLEAN.replace('share', '"share'), /row 3, column 1.*does not close/],
  ['a table without a header', 'piano,900,400\nvase,1,2', /row 1.*no header/],
  ['a header alone', 'item,Ann,Ben\n', /no rows below/],
  ['an empty file', ' \n', /is empty/],
  ['a PDF', '%PDF-1.7\n', /not a table/],
  ['an old workbook', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), /old \.xls.*Save/],
  ['broken JSON', '{"values":\n[[1 2]]}', /line 2, column 5: a comma is missing/],
  ['a repeated key', '{"values":[[1]],"values":[[2]]}', /duplicate key/],
  ['a misspelt key', '{"values":[[1]],"count":[2]}', /Did you mean "counts"/],
  ['a ragged matrix', '{"values":[[1,2],[3]]}', /values\[1\].*1 entry for 2 items/],
  ['more valuations than agents', '{"valuations":[[1],[2]],"agents":["a"]}', /valuations.*2 entries for 1 agent/],
  ['a list for a name', '{"valuations":[[1]],"agents":[[]]}', /agents\[0\].*must be text/],
  ['capacities of nobody', '{"valuations":[[1]],"agent_conflicts":[[],[]]}', /agent_conflicts.*2 entries for 1 agent/],
  ['plain text cut short', '2 2\n1 2\n3 4\n5', /line 4.*need 6 numbers.*only 5/],
  ['a word in plain text', '2 2\n1 2\n3 x\n5 5', /line 3, column 3.*not a number/],
];

for (const [fault, source, message] of FAULTS) {
  test(`${fault} is refused with the file, the place and the mend`, () =>
    assertRefused(source, new RegExp(`^mine\\.dat: .*${message.source}`), { name: 'mine.dat' }));
}

const lines = (count: number, line: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => line(at)).join('\n');

const EXCESSES: [string, () => string | Uint8Array, RegExp][] = [
  ['file size', () => new Uint8Array(SIZE_LIMITS.fileBytes + 1), /limit of 64 MB/],
  [
    'unpacked size',
    () => zipSync({ 'xl/workbook.xml': new Uint8Array(SIZE_LIMITS.unpackedBytes + 1) }, { level: 1 }),
    /unpacks to more/,
  ],
  ['agents', () => `agent,piano\n${lines(SIZE_LIMITS.agents + 1, (at) => `p${at},1`)}`, /5,001 agents.*limit is 5,000/],
  ['item types', () => `1 ${SIZE_LIMITS.items + 1}\n1`, /100,001 item types/],
  ['values', () => `agent,item,value\n${lines(2000, (at) => `p${at % 1200},i${at},1`)}`, /2,400,000 values/],
  ['cells', () => `${CLEAN}${','.repeat(SIZE_LIMITS.cells)}`, /5,000,000 cells/],
  ['names', () => CLEAN.replace('Ann', 'a'.repeat(SIZE_LIMITS.nameLength + 1)), /1,000 letters/],
  ['digits', () => CLEAN.replace('900', '9'.repeat(SIZE_LIMITS.digits + 1)), /cell C2.*10,000 digits/],
  ['an exponent in a table', () => CLEAN.replace('900', '1e999999999'), /cell C2.*exponent/],
  ['an exponent in JSON', () => '{"values":[[1e-999999999]]}', /exponent/],
  ['an exponent in plain text', () => '1 1\n1e999999999\n1', /line 2.*exponent/],
  [
    'the common denominator',
    () => `{"values":[["1/${'9'.repeat(6000)}","1/1${'0'.repeat(6000)}"]]}`,
    /common denominator/,
  ],
  [
    'all digits together',
    () => JSON.stringify({ values: [['1e-9999', ...Array(20_000).fill(1)]] }),
    /100,000,000 digits/,
  ],
  ['nesting', () => '['.repeat(1_000_000), /nested deeper/],
];

for (const [limit, source, message] of EXCESSES)
  test(`the limit on ${limit} is kept`, () => assertRefused(source(), message));

test('what is just within the limits is read', async () => {
  const longest = '9'.repeat(SIZE_LIMITS.digits);
  assert.equal((await instanceOf(CLEAN.replace('1200', longest))).counts[1], longest);
  assert.equal(
    (await instanceOf(`agent,piano\n${lines(SIZE_LIMITS.agents, (at) => `p${at},1`)}`)).agents.length,
    SIZE_LIMITS.agents,
  );
});
