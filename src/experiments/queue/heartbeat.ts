// A server that is frozen, or cut off by the network, closes no connection: only asking it shows that it is gone.
import type { Connection } from './connection.js';

const WARN_SECONDS = 5;
const RECONNECT_SECONDS = 10;

/**
 * Has `tell` say when the server falls silent and when it is back, and gives `onSilence` the seconds so far. They are
 * counted in beats, so that a busy or sleeping process does not blame the server. Returns the function that ends it.
 */
export function watchServer(
  { redis, address }: Connection,
  tell: (message: string) => void,
  onSilence?: (seconds: number) => void,
): () => void {
  let seconds = 0;
  const heard = (): void => {
    if (seconds >= WARN_SECONDS) tell(`Redis at ${address} is answering again.`);
    seconds = 0;
  };
  const timer = setInterval(() => {
    // A refusal is an answer too.
    if (redis.status === 'ready') redis.ping().then(heard, () => redis.status === 'ready' && heard());
    seconds++;
    if (seconds === WARN_SECONDS) tell(`warning: Redis at ${address} has not answered for ${seconds} s. Trying again.`);
    if (seconds % RECONNECT_SECONDS === 0 && ['connect', 'ready'].includes(redis.status)) redis.disconnect(true);
    onSilence?.(seconds);
  }, 1000);
  return () => clearInterval(timer);
}
