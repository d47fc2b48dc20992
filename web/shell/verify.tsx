import { withAnyPayments } from '../../src/problem/any-payments.js';
import type { Division } from '../../src/problem/division.js';
import type { Instance } from '../../src/problem/instance.js';
import type { Verification } from '../../src/proof/verify.js';
import { describeDivision } from '../../src/report/division.js';
import { titleOf } from '../model/draft.js';
import { Bundles } from '../result/bundles.js';
import { verdict, verifyFile } from '../state/verifying.js';
import { currency, division } from '../state/work.js';
import { FileButton } from '../ui/controls.js';

const Refused = ({ text }: { text: string }) => <p class="callout wrong">{text}</p>;

const Proved = ({ title, instance, claimed }: { title: string; instance: Instance; claimed?: Division | null }) =>
  claimed && (
    <>
      <h3>{title}</h3>
      <Bundles
        division={describeDivision(instance, claimed.allocation, { money: claimed.money, currency: currency.value })}
      />
    </>
  );

function Checked({ instance, verification }: { instance: Instance; verification: Verification }) {
  if (!verification.valid) return <Refused text={verification.message} />;
  const { proved, notProved, claim } = verification;
  const { allocation, money, alternative, withPayments } = claim;
  return (
    <>
      <div class="callout good stack">
        <strong>The certificate is valid. It proves:</strong>
        <ul class="bullets">
          {proved.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      </div>
      {notProved.length > 0 && <p class="callout caution">{notProved.join(' ')}</p>}
      <Proved title="The division that it is about" instance={instance} claimed={allocation && { allocation, money }} />
      <Proved title="With payments" instance={withAnyPayments(instance)} claimed={withPayments} />
      <Proved title="The next best" instance={instance} claimed={alternative} />
    </>
  );
}

function Finding() {
  const found = verdict.value;
  if (found === null) return null;
  if (found === 'checking') return <p>Checking…</p>;
  return 'refusal' in found ? <Refused text={found.refusal} /> : <Checked {...found} />;
}

export const Verify = () => (
  <>
    <p>
      A certificate proves a result, so that nobody has to trust whoever worked it out. It is checked against the table
      that is open now, “{titleOf(division.value)}”: open the right link or file first.
    </p>
    <div class="row">
      <FileButton label="Choose a certificate" accept=".json" onFiles={([file]) => verifyFile(file)} />
    </div>
    <div class="stack" role="status">
      <Finding />
    </div>
  </>
);
