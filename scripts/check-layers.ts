// Checks that imports point down the layers, and that what runs in a browser imports nothing of Node's.
// The verifier lies below every solver, so this is also what keeps it from importing one.
// dependency-cruiser cannot take this over. Its version 18 needs Node 22, and it reads TypeScript through a JavaScript API
// that TypeScript 7 lacks. With swc in its place it fails on .tsx files and misses the types that are imported inline.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

/** From the top down. Rooms of one layer may import each other. */
const LAYERS = [
  ['web', 'src/cli'],
  ['src/experiments'],
  ['src/index'],
  ['src/formats', 'src/report', 'src/round', 'src/vipr'],
  ['src/api'],
  ['src/fallback'],
  ['src/choose'],
  ['src/certify'],
  ['src/optimise'],
  ['src/propose'],
  ['src/money'],
  ['src/decide'],
  ['src/prices'],
  ['src/pilp'],
  ['src/ilp'],
  ['src/proof'],
  ['src/notions'],
  ['src/problem'],
  ['src/linear'],
  ['src/numbers'],
];
const NODE_ONLY_ROOMS = ['src/cli', 'src/experiments'];
const NODE_ONLY_PACKAGES = ['bullmq', 'commander', 'ioredis', 'piscina'];
/** Imports of types count too, which is why no bundler is asked. */
const IMPORT = /(?:\bfrom|\bimport\s*\(?)\s*(['"])([\w@./:-]+)\1/g;

const roomOf = (path: string): string => /^web(?=\/)|^src\/[^/.]+/.exec(path)?.[0] ?? path;
const layerOf = (room: string): number => LAYERS.findIndex((rooms) => rooms.includes(room));

function faultOf(file: string, specifier: string): string | null {
  const room = roomOf(file);
  const isLocal = specifier.startsWith('.');
  const target = isLocal ? roomOf(posix.join(posix.dirname(file), specifier)) : specifier;
  const needsNode = isBuiltin(specifier) || [...NODE_ONLY_ROOMS, ...NODE_ONLY_PACKAGES].includes(target);
  if (isLocal && layerOf(target) < 0 && /\.[jt]sx?$/.test(specifier)) return `${target} is in no layer`;
  if (isLocal && layerOf(target) >= 0 && layerOf(target) < layerOf(room)) return `${target} is above ${room}`;
  return needsNode && !NODE_ONLY_ROOMS.includes(room) ? `${target} needs Node, and ${room} runs in a browser` : null;
}

function faultsIn(root: string, file: string): string[] {
  if (layerOf(roomOf(file)) < 0) return [`${file}: ${roomOf(file)} is in no layer`];
  return [...readFileSync(join(root, file), 'utf8').matchAll(IMPORT)].flatMap(([, , specifier]) => {
    const fault = faultOf(file, specifier);
    return fault ? `${file}: imports ${specifier}, but ${fault}` : [];
  });
}

const root = process.argv[2] ?? fileURLToPath(new URL('..', import.meta.url));
const files = ['src', 'web']
  .flatMap((top) => readdirSync(join(root, top), { recursive: true, encoding: 'utf8' }).map((file) => `${top}/${file}`))
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.tsx?$/.test(file));
const faults = files.flatMap((file) => faultsIn(root, file));
console.log(faults.length > 0 ? faults.join('\n') : `The imports of ${files.length} files keep to the layers.`);
process.exitCode = faults.length > 0 ? 1 : 0;
