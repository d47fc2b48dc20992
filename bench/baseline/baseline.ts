import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import type { GeneratedInstance } from '../../src/experiments/generators/generate.js';
import type { Question, Reply } from './child.js';

const GRACE_MS = 1000;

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

  async solve({ counts, values }: GeneratedInstance, allowedMs: number): Promise<Reply> {
    const child = this.child ?? (await this.start());
    const timer = setTimeout(() => this.stop(), allowedMs + GRACE_MS);
    child.send({
      instance: { counts: counts.map(Number), values: values.map((row) => row.map(Number)) },
      allowedMs,
    } satisfies Question);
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
