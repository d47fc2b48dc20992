// `npm run bench:pilp`: the general procedure on the stored sentences, and the paper's reduction beside the engine.
import type { SentenceInput } from '../src/pilp/index.js';
import type { InstanceInput } from '../src/problem/instance.js';
import { readLines } from './cases.js';
import { hardware, median, printParagraph, printTable, type Row, reportWrong, showStatus, showTime } from './output.js';
import { product } from './product.js';

const { decide }: typeof import('../src/pilp/index.js') = await import(
  new URL('../dist/pilp/index.js', import.meta.url).href
);

const SECONDS = 10;
const COLUMNS = ['decided', 'median', 'worst', 'total'];

interface Known {
  readonly id: string;
  readonly expected: { readonly status: string };
}

const stored = <Case>(name: string): (Known & Case)[] =>
  readLines(new URL(`../test/cases/${name}.jsonl`, import.meta.url));

/** Goes through the cases once beforehand, so that no row pays for compiling the code that they all share. */
async function measure<Case extends Known>(
  cases: readonly Case[],
  answer: (known: Case) => Promise<{ status: string }>,
): Promise<Row> {
  for (const known of cases) await answer(known);
  const times: number[] = [];
  let decided = 0;
  for (const known of cases) {
    showStatus(known.id);
    const startedAt = performance.now();
    const { status } = await answer(known);
    times.push(performance.now() - startedAt);
    if (status === known.expected.status) decided++;
    else if (status !== 'unknown') reportWrong(known.id, `"${status}" against the stored "${known.expected.status}"`);
  }
  const total = times.reduce((sum, ms) => sum + ms, 0);
  return [`${decided} of ${cases.length}`, ...[median(times), Math.max(...times), total].map(showTime)];
}

async function sentences(): Promise<void> {
  const cases = stored<{ sentence: SentenceInput }>('pilp');
  const rows: Row[] = [];
  for (const kind of new Set(cases.map(({ id }) => id.split('-')[0]))) {
    const ofKind = cases.filter(({ id }) => id.startsWith(kind));
    rows.push([kind, ...(await measure(ofKind, ({ sentence }) => decide(sentence, { timeLimit: SECONDS })))]);
  }
  printParagraph('## Sentences of test/cases/pilp.jsonl');
  printTable(['kind', ...COLUMNS], rows);
}

async function hugeCounts(): Promise<void> {
  const cases = stored<{ instance: InstanceInput; fair: string[]; efficient: string[] }>('huge');
  const rows: Row[] = [];
  for (const method of ['auto', 'pilp'] as const) {
    const figures = await measure(cases, ({ instance, fair, efficient }) =>
      product.solve(instance, { fair, efficient, method, alternative: false, timeLimit: SECONDS }),
    );
    rows.push([method, ...figures]);
  }
  printParagraph('## Instances of test/cases/huge.jsonl');
  printTable(['method', ...COLUMNS], rows);
}

printParagraph(`${hardware()}. ${SECONDS} s for each case, timed on a second pass in one process.`);
await sentences();
await hugeCounts();
