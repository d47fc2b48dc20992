import { setTimeout as delay } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { InputError } from '../../problem/errors.js';
import { readAddress } from './address.js';

/** Holds the version of the jobs' format, so that a worker never takes a job that it would misread. */
export const QUEUE_NAME = 'evenhand-v2';

const CONNECT_MS = 5000;
const RETRY_MS = 500;
const FAREWELL_MS = 2000;

export interface Connection {
  readonly bullmq: typeof import('bullmq');
  /** Reconnects by itself for as long as it is open. */
  readonly redis: Redis;
  /** For messages: it holds no password. */
  readonly address: string;
}

/** In a few words. BullMQ's own errors have numbers for codes, which tell a user nothing. */
export function causeOf({ code, message }: NodeJS.ErrnoException): string {
  if (message.startsWith('NOAUTH')) return 'it needs a password';
  if (message.startsWith('WRONGPASS')) return 'wrong user or password';
  return typeof code === 'string' ? code : message;
}

async function loadLibraries() {
  try {
    return await Promise.all([import('bullmq'), import('ioredis')]);
  } catch (error) {
    // The code starts with ERR_ after `import`, but not after `require`.
    if (!(error as NodeJS.ErrnoException).code?.endsWith('MODULE_NOT_FOUND')) throw error;
    throw new InputError(
      'A queue needs two optional packages. Run "npm install bullmq@6 ioredis@6" where evenhand is installed (with -g if it is global).',
    );
  }
}

/** Fails at the first attempt: a mistyped address should not look like a slow run. */
export async function connect(text: string): Promise<Connection> {
  const { url, login, shown: address } = readAddress(text);
  const [bullmq, { Redis }] = await loadLibraries();
  const redis = new Redis(url, {
    ...login,
    maxRetriesPerRequest: null,
    retryStrategy: () => RETRY_MS,
    disconnectTimeout: 0,
  });
  const failure = await new Promise<string | null>((resolve) => {
    redis.once('ready', () => resolve(null));
    redis.on('error', (error) => resolve(causeOf(error)));
    setTimeout(resolve, CONNECT_MS, 'no answer').unref();
  });
  if (failure === null) return { bullmq, redis, address };
  redis.disconnect();
  throw new InputError(
    `Cannot reach Redis at ${address} (${failure}). Check that it is running, and the host, port and password in --queue.`,
  );
}

/** Removes BullMQ's own records unless a job is left. The stream of events among them holds past results. */
async function removeIfEmpty({ bullmq, redis }: Connection): Promise<void> {
  const queue = new bullmq.Queue(QUEUE_NAME, { connection: redis, skipMetasUpdate: true });
  queue.on('error', () => {});
  if ((await queue.getJobCountByTypes()) > 0) return;
  await redis.del(['events', 'meta', 'id', 'marker', 'stalled', 'stalled-check'].map((key) => queue.toKey(key)));
}

/** Waits for `closing`, tidies up and disconnects, but soon leaves a server that does not answer. */
export async function leave(connection: Connection, closing: Promise<unknown>): Promise<void> {
  const tidying = closing.then(() => removeIfEmpty(connection)).catch(() => {});
  await Promise.race([tidying, delay(FAREWELL_MS, null, { ref: false })]);
  connection.redis.disconnect();
}
