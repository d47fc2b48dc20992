#!/usr/bin/env node
// Runs the bundled command. Compiling it is a third of a short run, so the build leaves V8's bytecode beside it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';

const filename = join(__dirname, 'command.js');
const source = readFileSync(filename);

/** Bytecode fits only the Node that made it. Any other compiles the source, as do those before 20.15, with no `crc32`. */
const bytecodeFile = join(__dirname, `command-${process.version}-${process.platform}-${process.arch}.bin`);

/** Heads the file. V8 itself compares only the source's length, and runs damaged bytecode as it finds it. */
const sealOf = (bytecode: Buffer): Buffer => Buffer.from(Uint32Array.of(crc32(bytecode, crc32(source))).buffer);

function soundBytecode(): Buffer | undefined {
  try {
    const saved = readFileSync(bytecodeFile);
    const [seal, bytecode] = [saved.subarray(0, 4), saved.subarray(4)];
    return seal.equals(sealOf(bytecode)) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

export const script = new Script(`(function (require, FILE_URL) {${source}\n})`, {
  filename,
  cachedData: soundBytecode(),
});

export function saveBytecode(): void {
  if (!crc32) return;
  const bytecode = script.createCachedData();
  writeFileSync(bytecodeFile, Buffer.concat([sealOf(bytecode), bytecode]));
}

script.runInThisContext()(require, pathToFileURL(filename).href);
