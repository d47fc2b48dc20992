// Whatever may take long runs here, so that the page stays responsive.

import { expose } from 'comlink';
import { checkInstance } from '../../src/api/check.js';
import type { Progress } from '../../src/api/result.js';
import { solveInstance } from '../../src/api/solve.js';
import { instanceToJson } from '../../src/formats/instance-json.js';
import type { ReadOptions } from '../../src/formats/options.js';
import { InputError } from '../../src/problem/errors.js';
import type { Instance } from '../../src/problem/instance.js';
import { SIZE_LIMITS } from '../../src/problem/size-limits.js';
import type { FileFormat } from '../../src/report/files.js';
import type { AmountStyle } from '../../src/report/numbers.js';
import type { Solved } from '../../src/report/offers.js';
import type { Particulars } from '../../src/report/report.js';
import { witnessWords } from '../../src/report/witness-words.js';
import type { Draft } from '../model/draft.js';
import type { Arrangement } from '../model/moves.js';
import { toInstance, toOptions } from '../model/to-instance.js';

export interface Answer {
  readonly draft: Draft;
  readonly instance: Instance;
  readonly result: Solved;
}

let running = new AbortController();

function cancellable(): AbortSignal {
  running = new AbortController();
  return running.signal;
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size <= SIZE_LIMITS.fileBytes) return new Uint8Array(await file.arrayBuffer());
  throw new InputError(`${file.name} is larger than the limit of ${SIZE_LIMITS.fileBytes / 2 ** 20} MB.`);
}

const files = () => import('../../src/report/files.js');

const engine = {
  async solve(draft: Draft, onProgress: (progress: Progress) => void) {
    const instance = toInstance(draft);
    const options = toOptions(draft.choices);
    const result = await solveInstance(instance, { ...options, signal: cancellable(), onProgress });
    if (result.status === 'error') throw new InputError(result.message);
    return { instance, result: { ...result, objectiveName: options.objective } };
  },

  async certify({ draft, instance, result }: Answer, onProgress: (progress: Progress) => void) {
    const report = ({ seconds }: Progress) => onProgress({ phase: 'certifying', seconds });
    const options = { ...toOptions(draft.choices), signal: cancellable(), onProgress: report };
    const { certificateOf } = await import('./certificate.js');
    const certificate = await certificateOf(instance, result, options);
    return certificate && JSON.stringify(certificate);
  },

  cancel: () => running.abort(),

  async verify(draft: Draft, file: File) {
    const [{ verifyInstance }, { decodeText }] = await Promise.all([
      import('../../src/proof/verify.js'),
      import('../../src/formats/decode.js'),
    ]);
    const instance = toInstance(draft);
    return { instance, verification: verifyInstance(instance, decodeText(await bytesOf(file)).text) };
  },

  async read(source: File | string, options: ReadOptions) {
    const { readForEditing } = await import('./reading.js');
    return readForEditing(typeof source === 'string' ? source : await bytesOf(source), options);
  },

  readBlock: async (text: string) => (await import('./reading.js')).readBlock(text),

  async brokenRule(instance: Instance, arrangement: Arrangement, style: AmountStyle) {
    const checked = await checkInstance(instance, arrangement, { fair: [], efficient: [] });
    if ('message' in checked) throw new InputError(checked.message);
    const witness = checked.checks.find(({ notion }) => notion === 'admissible')?.witness;
    return witness ? witnessWords(instance, witness, style).text : '';
  },

  resultFile: async (format: FileFormat, { instance, result }: Answer, particulars: Particulars) =>
    (await files()).resultFile(format, instance, result, particulars),
  personalPages: async ({ instance, result }: Answer, agents: number[], particulars: Particulars) =>
    (await files()).personalPages(instance, result, agents, particulars),
  instanceFile: (draft: Draft) => `${JSON.stringify(instanceToJson(toInstance(draft)))}\n`,
};

export type Engine = typeof engine;

expose(engine);
