import type { CandidateSearch } from '../decide/candidates.js';
import type { Task } from '../linear/task.js';
import type { Request } from '../notions/notion.js';
import type { Certificate } from '../proof/certificate.js';
import { Certifier } from './certifier.js';

export function* certifyFound(
  request: Request,
  allocation: bigint[][],
  search: CandidateSearch,
): Task<Certificate | undefined> {
  const certifier = new Certifier(request);
  yield* certifier.found({ allocation }, search);
  return certifier.certificate;
}
