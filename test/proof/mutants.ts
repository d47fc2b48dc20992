// The verifier, rebuilt with a switch on each of its checks. The checks are found in the syntax tree, so a new one needs
// no entry here, only a forgery that it stops.
import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { build, transform } from 'esbuild';
import { parseAst } from 'rollup/parseAst';
import { ROOT } from '../support/command.js';

/** What examines a certificate. The instance comes from whoever checks, not from a forger. */
const EXAMINERS = /src[\\/](proof[\\/](?!read-instance|statements)|notions[\\/])/;
/** Functions whose answer of true lets something pass. */
const PREDICATES =
  /^(allows|chargesTightRow|closes|contradictedBy|dominates|hasPrice|improves|isAdmissible|isGreedyBest|isGroup|isIndex|isInRange|isOneEach|knows|passes|weightsProve|weightsRespect)$/;
/** Functions in which `null` or an error is no refusal. */
const OTHERS = /^(bestPart|concession|during|takePremise|verifyInstance|verifyLoaded)$/;

const isCallOf = (node, names) => node?.type === 'CallExpression' && names.test(node.callee.name);
const isNull = (node) => node?.type === 'Literal' && node.raw === 'null';

function refuses(node) {
  if (node?.type === 'BlockStatement') return refuses(node.body.at(-1));
  if (node?.type === 'ExpressionStatement') return refuses(node.expression);
  if (node?.type === 'ReturnStatement') return node.argument?.value === false || refuses(node.argument);
  return node?.type === 'ThrowStatement' || isNull(node) || isCallOf(node, /^(reject|expected)$/);
}

/** The conditions that are each enough to give `operator`'s deciding answer, also inside `every` and `some`. */
function operands(node, operator) {
  if (node.type === 'LogicalExpression' && node.operator === operator)
    return [...operands(node.left, operator), ...operands(node.right, operator)];
  const body = node.arguments?.[0]?.body;
  const quantifies = node.callee?.property?.name === (operator === '&&' ? 'every' : 'some');
  return quantifies && body?.operator === operator ? operands(body, operator) : [node];
}

const mustHold = (node) => operands(node, '&&').map((operand) => ({ node: operand, passing: true }));
const mustFail = (node) => operands(node, '||').map((operand) => ({ node: operand, passing: false }));

function checksAt(node, within, isStored) {
  if (isCallOf(node, /^require(Goods|EqualEntitlements)$/)) return [{ node, passing: null }];
  if (
    node.type === 'IfStatement' ||
    (node.type === 'ConditionalExpression' && !(isStored && [node.consequent, node.alternate].some(isNull)))
  ) {
    if (refuses(node.consequent)) return mustFail(node.test);
    if (refuses(node.alternate)) return mustHold(node.test);
    if (node.consequent.type === 'ReturnStatement' && within === 'read') return mustHold(node.test);
  }
  if (node.operator === '??' && isCallOf(node.right, /^reject$/)) return [{ node: node.right, passing: [] }];
  const answer = node.type === 'ReturnStatement' ? node.argument : node.expression === true && node.body;
  return answer && answer.type !== 'Literal' && PREDICATES.test(within) ? mustHold(answer) : [];
}

function* checksIn(node, within = '', label = '') {
  const isFunction = /Function/.test(node.type);
  const name = isFunction ? (node.id?.name ?? label) : within;
  if (!OTHERS.test(name)) yield* checksAt(node, name, label !== '');
  const ownLabel = /Declarator|Property|Method/.test(node.type) ? (node.id ?? node.key).name : '';
  for (const child of Object.values(node).flat()) if (child?.type) yield* checksIn(child, name, ownLabel);
}

/** By number, `file: condition`. */
export const checks = [];

function withSwitches(path, code) {
  const file = relative(ROOT, path).replaceAll('\\', '/');
  const insertions = [...checksIn(parseAst(code))].flatMap(({ node, passing }) => {
    const number = checks.push(`${file}: ${code.slice(node.start, node.end).replace(/\s+/g, ' ')}`) - 1;
    const opening = `(switches.isOff(${number}) ? ${JSON.stringify(passing)} : `;
    return [
      [node.start, node.start - node.end, opening],
      [node.end, -Infinity, ')'],
    ];
  });
  insertions.sort((left, right) => right[0] - left[0] || right[1] - left[1]);
  return insertions.reduce((text, [at, , inserted]) => text.slice(0, at) + inserted + text.slice(at), code);
}

async function instrumented({ path }) {
  if (!EXAMINERS.test(path)) return undefined;
  const { code } = await transform(readFileSync(path, 'utf8'), { loader: 'ts', charset: 'utf8' });
  const watched = code.replace('const refutation = readRefutation', 'switches.prove(box, sources, stored); $&');
  return { contents: withSwitches(path, watched) };
}

const { outputFiles } = await build({
  entryPoints: ['src/proof/index.ts'],
  absWorkingDir: ROOT,
  bundle: true,
  write: false,
  globalName: 'verifier',
  plugins: [{ name: 'switches', setup: (bundler) => bundler.onLoad({ filter: /\.ts$/ }, instrumented) }],
});
const switches = {};
const { verify } = new Function('switches', `${outputFiles[0].text}; return verifier;`)(switches);

/** Verifies with one check off, or none. `prove` may fill in each refutation before it is read. */
export function verifyWithout(off, instance, certificate, prove = () => {}) {
  const reached = new Set();
  Object.assign(switches, { isOff: (check) => reached.add(check) && check === off, prove });
  try {
    return { outcome: verify(instance, certificate).valid ? 'accepted' : 'refused', reached };
  } catch {
    return { outcome: 'crashed', reached };
  }
}
