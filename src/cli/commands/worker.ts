import type { Command } from 'commander';
import { connect } from '../../experiments/queue/connection.js';
import { work } from '../../experiments/queue/work.js';
import { jobsFlag } from '../experiments/flags.js';
import { interruptible } from '../interrupt.js';
import { tell } from '../outcome.js';
import { StatusLine } from '../status-line.js';

const HELP = `
Needs a Redis server and two optional packages: npm install bullmq@6 ioredis@6
Workers may join and leave at any time. The others redo the jobs of one that is stopped or killed.

Example:
  evenhand worker --queue redis://queue.example:6379                   on each machine
  evenhand sweep --items 4-20 --queue redis://queue.example:6379       on one of them`;

async function worker({ queue, jobs }: { queue: string; jobs: number }): Promise<void> {
  const connection = await connect(queue);
  const statusLine = new StatusLine();
  let done = 0;
  const onAnswer = (): void => {
    done++;
    statusLine.show(`${done} done`);
  };
  const say = (message: string): void => {
    statusLine.clear();
    tell(message);
  };
  await interruptible((signal) => {
    tell(`Taking jobs from ${connection.address}, ${jobs} at a time. Press Ctrl-C to stop.`);
    return work(connection, { jobs, signal, onAnswer, tell: say });
  });
  say(`Stopped: ${done} done.`);
}

export function define(command: Command): void {
  command
    .requiredOption('--queue <redis://host:port>', 'the Redis server that "batch" or "sweep" was given')
    .addOption(jobsFlag())
    .addHelpText('after', HELP)
    .action(worker);
}
