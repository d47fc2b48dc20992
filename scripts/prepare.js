// What npm runs after an install in a clone, and before packing one. It is plain JavaScript, since in a global install
// from a git URL nothing is installed yet: npm hands --global on to the inner npm that should have fetched the build's
// tools, which then only links the temporary clone into the global folder.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const NAME = 'evenhand';
const { env } = process;
const node = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });

/** Puts back the folder that the outer npm is filling. It would otherwise be left as a link to a deleted clone. */
function undoGlobalLink() {
  const modules = join(env.npm_config_global_prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  const home = join(modules, NAME);
  if (!existsSync(home) || realpathSync(home) !== realpathSync('.')) return;
  const setAside = readdirSync(modules).find((name) => new RegExp(`^\\.${NAME}-\\w{8}$`).test(name));
  rmSync(home);
  if (setAside) renameSync(join(modules, setAside), home);
  else mkdirSync(home);
  // Dependencies that arrived through the link meanwhile.
  if (existsSync('node_modules')) cpSync('node_modules', join(home, 'node_modules'), { recursive: true });
}

if (env.npm_config_global === 'true' || env.npm_config_location === 'global') {
  // Set only while npm prepares a git URL. A link that the user asked for stays.
  if (env._PACOTE_NO_PREPARE_) undoGlobalLink();
  const here = ['--global=false', '--location=project', `--prefix=${process.cwd()}`];
  if (!existsSync('node_modules/tsx'))
    node(env.npm_execpath, 'ci', ...here, '--include=dev', '--ignore-scripts', '--no-audit');
}
node('--import', 'tsx', 'scripts/build.ts');
