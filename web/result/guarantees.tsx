import type { Alternative } from '../../src/api/result.js';
import type { Instance } from '../../src/problem/instance.js';
import { notionWords, objectiveWords } from '../../src/report/notion-words.js';
import { Icon } from '../ui/icon.js';

export function Guarantees({
  instance,
  offer: { fair, efficient, optimised },
}: {
  instance: Instance;
  offer: Alternative;
}) {
  const isOutdone = (name: string): boolean => name.includes('ef1') && fair.includes(name.replace('ef1', 'efx'));
  const names = [...fair.filter((name) => !isOutdone(name)), ...efficient];
  return (
    <ul class="guarantees">
      {(names.length > 0 ? names : ['admissible']).map((name) => {
        const { title, meaning } = notionWords(name, instance);
        return (
          <li key={name}>
            <Icon name="check" />
            <span>
              <strong>{title}.</strong> {meaning}
            </span>
          </li>
        );
      })}
      {optimised && (
        <li>
          <Icon name={optimised.optimal ? 'check' : 'alert'} />
          <span>{objectiveWords(optimised.name, optimised.value, optimised.optimal)}</span>
        </li>
      )}
    </ul>
  );
}
