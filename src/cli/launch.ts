#!/usr/bin/env node
// Runs the bundled command. Compiling it is a third of a short run, so the build leaves V8's bytecode beside it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

const filename = join(__dirname, 'command.js');

/** Bytecode fits only the Node that made it. Any other compiles the source. */
export const bytecodeFile = join(__dirname, `command-${process.version}-${process.platform}-${process.arch}.bin`);

export const script = new Script(`(function (require, FILE_URL) {${readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData: existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined,
});

script.runInThisContext()(require, pathToFileURL(filename).href);
