import type { Found, NotFound } from '../api/result.js';

interface VerdictWords {
  readonly headline: string;
  /** Paragraphs. */
  readonly explanation: readonly string[];
}

function foundHeadline({ fair, efficient }: Found): string {
  const isEfficient = efficient.includes('pareto');
  if (fair.includes('ef')) return `Found an envy-free${isEfficient ? ', efficient' : ''} division`;
  return 'Found a division with all that was asked for';
}

export const asksTheUsual = ({ fair, efficient }: NotFound): boolean =>
  `${fair} ${efficient.toSorted()}` === 'ef complete,pareto';

/** Whether the terms can be kept, but not with everything handed out. */
export const mustLeaveSome = ({ reason, efficient, alternative }: NotFound): boolean =>
  reason?.kind === 'bounds' && efficient.includes('complete') && alternative?.efficient.includes('complete') === false;

function noneWords(result: NotFound): VerdictWords {
  const { reason, alternative, withPayments } = result;
  const why = reason?.text ?? 'This is proved: every possible division has been ruled out.';
  if (reason?.kind === 'bounds') {
    return mustLeaveSome(result)
      ? { headline: 'Not everything can be handed out', explanation: [why, 'The next best leaves some over.'] }
      : { headline: 'No division keeps to all the terms', explanation: [why] };
  }
  const headline = asksTheUsual(result)
    ? 'No division is both envy-free and efficient'
    : 'No division has all that was asked for';
  if (!withPayments)
    return { headline, explanation: [why, ...(alternative ? ['What follows is the next best.'] : [])] };
  const hasMoney = alternative?.money !== undefined || result.budgets !== undefined;
  return {
    headline: `${headline} ${hasMoney ? 'within what people can pay' : 'without payments'}`,
    explanation: [why],
  };
}

/** Whether the best so far has all that was asked for, and only the objective is open. */
export function lacksOnlyOptimum({ status, fair, efficient, alternative }: NotFound): boolean {
  if (status !== 'unknown' || alternative?.optimised?.optimal !== false) return false;
  const granted = [...alternative.fair, ...alternative.efficient];
  return [...fair, ...efficient].every((name) => granted.includes(name));
}

function unknownWords(result: NotFound): VerdictWords {
  const next = result.alternative ? ['What follows is the best found so far.'] : [];
  const open = lacksOnlyOptimum(result)
    ? 'A better division may exist.'
    : 'A division with all that was asked for may or may not exist.';
  return { headline: 'Unknown: the search stopped before it had a verdict', explanation: [open, ...next] };
}

export function verdictWords(result: Found | NotFound): VerdictWords {
  if (result.status === 'found') return { headline: foundHeadline(result), explanation: [] };
  return result.status === 'none' ? noneWords(result) : unknownWords(result);
}
