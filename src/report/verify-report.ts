import type { Instance } from '../problem/instance.js';
import type { Verification } from '../proof/verify.js';
import { describeDivision } from './division.js';
import { bundlesSection } from './division-sections.js';
import { listSections, type Report } from './report.js';

export function verifyReport(instance: Instance, verification: Verification): Report {
  if (!verification.valid) {
    const explanation = verification.message.split('\n');
    return { mark: 'no', headline: 'The certificate is refused', explanation, sections: [] };
  }
  const { proved, notProved, claim } = verification;
  const { allocation } = claim;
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
      ...(allocation ? [bundlesSection(describeDivision(instance, allocation), "The certificate's allocation")] : []),
    ],
  };
}
