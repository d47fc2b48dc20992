import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { Case } from '../cases.js';
import type { Question, Reply } from './child.js';

/** It includes reading the instance and handing over the model. */
const GRACE_MS = 3000;

/** Feasible envy has no compact integer program. */
export const hasBaseline = ({ fair = [] }: Case): boolean => !fair.some((name) => name.startsWith('feasible'));

/** `undefined` if the process ends first. */
async function nextMessage<Message>(child: ChildProcess): Promise<Message | undefined> {
  const over = new AbortController();
  const ended = once(child, 'exit', over).then(() => []);
  const [message] = await Promise.race([once(child, 'message', over), ended]).finally(() => over.abort());
  return message;
}

/** The baseline in a process of its own, since HiGHS can overrun its time limit, or abort, on huge counts. */
export class Baseline {
  private child?: ChildProcess;

  async solve({ instance, fair, efficient, objective }: Case, allowedMs: number): Promise<Reply> {
    const child = this.child ?? (await this.start());
    const timer = setTimeout(() => this.stop(), allowedMs + GRACE_MS);
    child.send({ instance, fair, efficient, objective, allowedMs } satisfies Question);
    const reply = await nextMessage<Reply>(child);
    clearTimeout(timer);
    if (!reply) this.stop();
    return reply ?? { status: 'unknown', ms: allowedMs };
  }

  stop(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  private async start(): Promise<ChildProcess> {
    this.child = fork(new URL('child.ts', import.meta.url));
    if (await nextMessage(this.child)) return this.child;
    throw new Error('The baseline did not start');
  }
}
