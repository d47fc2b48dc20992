import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect, QUEUE_NAME } from '../../src/experiments/queue/connection.js';
import { start } from '../support/command.js';
import { kill, until } from './support.js';

/** Not percent-encoded, as people type it. */
const PASSWORD = 's3cret%';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** `said` is what the process has written to the stream so far. */
function overheard(command, stream) {
  const heard = { ...command, said: '' };
  command.child[stream].on('data', (text) => {
    heard.said += text;
  });
  return heard;
}

export const untilSaid = (command, pattern) => until(command, () => pattern.test(command.said));

/** A real Redis on the loopback address that saves nothing. It and the commands launched at it end with the test. */
export async function startRedis(context) {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'evenhand-'))];
  const flags = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--requirepass', PASSWORD, '--dir', folder];
  const processes = [];
  let server: ReturnType<typeof overheard>;
  const boot = async () => {
    const child = spawn('redis-server', flags);
    server = overheard({ child, ended: once(child, 'close') }, 'stdout');
    processes.push(server);
    await untilSaid(server, /ready to accept/i);
  };
  context.after(() => Promise.all(processes.map((one) => kill(one))).then(() => rmSync(folder, { recursive: true })));
  await boot();
  const url = `redis://:${PASSWORD}@127.0.0.1:${port}`;
  const { bullmq, redis } = await connect(url);
  const queue = new bullmq.Queue(QUEUE_NAME, { connection: redis, skipMetasUpdate: true });
  queue.on('error', () => {});
  context.after(() => redis.disconnect());
  const launch = (args, settings?) => {
    processes.push(overheard(start([...args, '--queue', url], settings), 'stderr'));
    return processes.at(-1);
  };
  return { url, redis, queue, launch, boot, crash: () => kill(server), signal: (name) => server.child.kill(name) };
}
