import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { ROOT, scratchFolder } from '../support/command.js';

const SOUND = {
  'src/cli/main.ts': "import fs from 'node:fs';\nimport { solve } from '../api/solve.js';",
  'src/api/solve.ts': "import { verify } from '../proof/verify.js';",
  'web/main.tsx': "import { solve } from '../src/index.js';",
};

const FAULTY = {
  'src/proof/static.ts': "import {\n  Solver,\n} from '../ilp/solver.js';",
  'src/proof/deep/lazy.ts': "await import('../../api/solve.js');",
  'src/numbers/types.ts': "export type { Instance } from '../problem/instance.js';",
  'src/report/builtin.ts': "import 'fs';",
  'src/formats/package.ts': "import Pool from 'piscina';",
  'src/api/outside.ts': "import { x } from '../../test/support/cases.js';",
  'src/attic/homeless.ts': '',
  'web/node.tsx': "import { print } from '../src/cli/outcome.js';",
};

function checkLayers(files) {
  const root = scratchFolder();
  for (const [path, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return spawnSync(process.execPath, ['--import', 'tsx', 'scripts/check-layers.ts', root], {
    cwd: ROOT,
    encoding: 'utf8',
  });
}

test('the layer check passes imports that point down', () => {
  assert.equal(checkLayers(SOUND).status, 0);
});

test('the layer check names every file that imports upwards, or needs Node in a browser', () => {
  const { status, stdout } = checkLayers({ ...SOUND, ...FAULTY });
  const blamed = stdout
    .trim()
    .split('\n')
    .map((line) => line.split(':')[0]);
  assert.equal(status, 1);
  assert.deepEqual(blamed.sort(), Object.keys(FAULTY).sort());
});
