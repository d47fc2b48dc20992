import { type Remote, wrap } from 'comlink';
import type { Engine } from './worker.js';

interface Connection {
  readonly engine: Remote<Engine>;
  /** Rejects when the worker is gone, since its calls would otherwise wait for ever. */
  readonly lost: Promise<never>;
  end(why: string): void;
}

let connection: Connection | null = null;

function connect(): Connection {
  const worker = new Worker('worker.js', { type: 'module' });
  let end: Connection['end'] = () => {};
  const lost = new Promise<never>((_, reject) => {
    end = (why) => {
      worker.terminate();
      connection = null;
      reject(new Error(why));
    };
  });
  // Only a call that is waiting has anyone to tell.
  lost.catch(() => {});
  worker.addEventListener('error', () => end('The calculation could not run. Check your connection and try again.'));
  return { engine: wrap<Engine>(worker), lost, end };
}

export function startEngine(): Connection {
  connection ??= connect();
  return connection;
}

/** The next call starts a new one. */
export const killEngine = (why: string): void => connection?.end(why);

export function ask<Result>(call: (engine: Remote<Engine>) => Promise<Result>): Promise<Result> {
  const { engine, lost } = startEngine();
  return Promise.race([call(engine), lost]);
}
