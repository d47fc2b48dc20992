import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { InputError } from '../../problem/errors.js';
import { wholeNumber } from '../flags.js';
import { interruptible } from '../interrupt.js';
import { EXIT, print } from '../outcome.js';
import { pageListener } from '../page-listener.js';

const LOOPBACK = '127.0.0.1';
/** Fixed, because a browser keeps saved work for each port apart. */
const DEFAULT_PORT = 8321;
const PAGE_FOLDER = fileURLToPath(new URL('../../dist/web/', import.meta.url));

const HELP = `
Examples:
  evenhand serve                then open http://${LOOPBACK}:${DEFAULT_PORT}/
  evenhand serve --port 0       on any free port

Only this computer can reach the page. To offer it to others, copy this folder to any static host:
  ${PAGE_FOLDER}`;

function listenError({ code }: NodeJS.ErrnoException, port: number): InputError {
  const cause = code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${code})`;
  return new InputError(`Port ${port} ${cause}. Choose another with --port, or --port 0 for any free one.`);
}

async function serve(port: number, signal: AbortSignal): Promise<void> {
  const server = createServer(pageListener(PAGE_FOLDER)).listen(port, LOOPBACK);
  await once(server, 'listening').catch((error) => Promise.reject(listenError(error, port)));
  const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  print(`Evenhand is at ${address}\nOpen that in a browser. Press Ctrl-C to stop.\n`, EXIT.yes);
  if (!signal.aborted) await once(signal, 'abort');
  server.close();
  server.closeAllConnections();
}

export function define(command: Command): void {
  command
    .option('--port <number>', 'the port to listen on; 0 for any free one', wholeNumber(0, 65535), DEFAULT_PORT)
    .addHelpText('after', HELP)
    .action(({ port }: { port: number }) => interruptible((signal) => serve(port, signal)));
}
