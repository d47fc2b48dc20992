import { withAnyPayments } from '../problem/any-payments.js';
import type { Division } from '../problem/division.js';
import type { Instance } from '../problem/instance.js';
import type { Verification } from '../proof/verify.js';
import { describeDivision } from './division.js';
import { bundlesSection } from './division-sections.js';
import { listSections, type Report, type Section } from './report.js';

const shown = (instance: Instance, title: string, division?: Division | null): Section[] =>
  division ? [bundlesSection(describeDivision(instance, division.allocation, { money: division.money }), title)] : [];

export function verifyReport(instance: Instance, verification: Verification): Report {
  if (!verification.valid) {
    const explanation = verification.message.split('\n');
    return { mark: 'no', headline: 'The certificate is refused', explanation, sections: [] };
  }
  const { proved, notProved, claim } = verification;
  const { allocation, money, alternative, withPayments } = claim;
  return {
    mark: 'yes',
    headline: 'The certificate is valid',
    explanation: [],
    sections: [
      ...listSections(
        'Proved for this instance',
        proved.map((text) => ({ mark: 'yes', text })),
      ),
      ...listSections(
        'Not claimed',
        notProved.map((text) => ({ mark: 'unknown', text })),
      ),
      ...shown(instance, "The certificate's allocation", allocation && { allocation, money }),
      ...shown(instance, 'The next best allocation', alternative),
      ...shown(withAnyPayments(instance), 'The allocation with payments', withPayments),
    ],
  };
}
