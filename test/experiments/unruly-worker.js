// Stands in for the solver in a pool's thread, and misbehaves as the request's id says.
export default function answer({ text }) {
  const { id } = JSON.parse(text);
  if (id === 'exit') process.exit(1);
  if (id === 'throw') return new Promise(() => setImmediate(() => JSON.parse('not JSON')));
  if (id === 'hang') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  return { status: 'found', json: text };
}
