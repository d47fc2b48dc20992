import { useEffect, useState } from 'preact/hooks';
import { reportProblem } from '../state/notice.js';

/** What `make` comes to for this very `source`, or `undefined` until it has. */
export function useAwaited<Source, Value>(source: Source, make: (source: Source) => Promise<Value>): Value | undefined {
  const [made, setMade] = useState<{ source: Source; value: Value }>();
  useEffect(() => {
    let isWanted = true;
    make(source).then((value) => isWanted && setMade({ source, value }), reportProblem);
    return () => {
      isWanted = false;
    };
  }, [source, make]);
  return made && made.source === source ? made.value : undefined;
}
