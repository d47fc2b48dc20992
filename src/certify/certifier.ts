// Writes down why a result holds, in the form that src/proof checks.
import { CandidateSearch } from '../decide/candidates.js';
import type { Need } from '../decide/reasons/argument.js';
import { type Task, within } from '../linear/task.js';
import type { Request } from '../notions/notion.js';
import { type Names, namesOf, toRequest } from '../notions/request.js';
import { formatRational } from '../numbers/rational.js';
import { withAnyPayments } from '../problem/any-payments.js';
import { type Division, withAmounts } from '../problem/division.js';
import { type Certificate, FORMAT, NOT_CERTIFIED, type StoredDivision } from '../proof/certificate.js';
import { readRational } from '../proof/untrusted-json.js';
import { refuteByNeeds } from './needs.js';
import { proveNotions } from './notions.js';
import { refuteBetter } from './optimality.js';
import { lastRefutation, storePremise, storeRefutation } from './store-refutation.js';
import { versionFor } from './version.js';

/** The work allowed to the optimality of an offer. It was found with less, and must not keep the verdict waiting. */
const OFFER_BUDGET = 10_000_000;

/** What a result says of its objective. Without either, it is optimal. */
interface Standing {
  readonly optimal?: boolean;
  readonly bound?: readonly string[];
}

interface Offers {
  readonly alternative?: Division & Names & { readonly optimised?: Standing & { readonly name: string } };
  readonly withPayments?: Division;
}

type Keep = (division: StoredDivision) => void;

/** First without optimality and then with it, so that running out of time loses only that. */
function* certifyDivision(
  request: Request,
  result: Division & Standing,
  keep: Keep,
  search?: CandidateSearch,
): Task<void> {
  const { problem, objective } = request;
  const { allocation, money, optimal = true } = result;
  const cells = withAmounts(problem.instance, allocation, money?.map(readRational) ?? []);
  const division: StoredDivision = {
    ...namesOf(request),
    allocation: allocation.map((bundle) => bundle.map(String)),
    ...(money && { money }),
    proofs: yield* proveNotions(request, cells),
  };
  if (!objective) return keep(division);
  const value = objective.value(cells);
  const claim = { name: objective.name, value: value.map(formatRational) };
  keep({ ...division, objective: { ...claim, optimality: NOT_CERTIFIED } });
  const bound = optimal ? undefined : result.bound;
  if (!optimal && !bound) return;
  const refuting = refuteBetter(request, objective, bound?.map(readRational) ?? value, search);
  const optimality = yield* within(search ? Infinity : OFFER_BUDGET, refuting);
  if (optimality) keep({ ...division, objective: { ...claim, ...(bound && { bound }), optimality } });
}

/** Each task adds to `certificate`, which is valid wherever a task is stopped. */
export class Certifier {
  constructor(
    private readonly request: Request,
    public certificate?: Certificate,
  ) {}

  /** `search` must record. */
  *found(result: Division & Standing, search: CandidateSearch): Task<void> {
    yield* certifyDivision(this.request, result, (division) => this.keep({ status: 'found', ...division }), search);
  }

  /** `search` must record, and must just have found that no allocation meets the request. */
  *none(search: CandidateSearch): Task<Certificate> {
    return this.keep({ status: 'none', ...namesOf(this.request), refutation: yield* lastRefutation(search) });
  }

  /** For a `none` that no search has recorded. `needs` are the rows, if any, that a simple reason found to clash. */
  *noneAfresh(needs: readonly Need[] = []): Task<Certificate> {
    const { request } = this;
    const refutation = needs.length > 0 ? yield* refuteByNeeds(request, needs) : null;
    if (refutation) {
      return this.keep({
        status: 'none',
        ...namesOf(request),
        refutation: yield* storeRefutation(refutation, storePremise),
      });
    }
    const search = new CandidateSearch(request, { record: true });
    if (yield* search.find()) throw new Error('The search found what was proved not to exist');
    return yield* this.none(search);
  }

  /** After `none`: what the next best and the division with payments claim. The latter is optimal if `isExact`. */
  *offers({ alternative, withPayments }: Offers, isExact: boolean): Task<void> {
    if (this.certificate?.status !== 'none') return;
    const { instance } = this.request.problem;
    const keepAs =
      (part: keyof Offers): Keep =>
      (division) => {
        if (this.certificate?.status === 'none') this.keep({ ...this.certificate, [part]: division });
      };
    if (alternative) {
      const { optimised, fair, efficient } = alternative;
      const request = toRequest(instance, { fair, efficient, objective: optimised?.name });
      yield* certifyDivision(request, { ...alternative, ...optimised }, keepAs('alternative'));
    }
    if (withPayments) {
      const request = toRequest(withAnyPayments(instance), {
        ...namesOf(this.request),
        objective: this.request.objective?.name,
      });
      yield* certifyDivision(request, { ...withPayments, optimal: isExact }, keepAs('withPayments'));
    }
  }

  private keep(content: Unheaded<Certificate>): Certificate {
    const version = versionFor(this.request.problem, content);
    this.certificate = Object.assign({ format: FORMAT, version } as const, content, { version });
    return this.certificate;
  }
}

type Unheaded<Kind> = Kind extends unknown ? Omit<Kind, 'format' | 'version'> : never;
