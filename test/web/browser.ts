// One Chromium and one `evenhand serve` for the whole suite, and a fresh profile for each test.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { after, type TestContext } from 'node:test';
import { type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { startServing } from './serving.js';

const PATIENCE_MS = 60_000;
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = ['chromium', 'chromium-browser'].flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert.ok(found, 'Chromium is not on PATH. Install it, or name it in CHROMIUM.');
  return found;
}

const executablePath = findChromium();
const server = await startServing();
process.on('exit', () => server.child.kill());
const browser = await chromium.launch({
  executablePath,
  args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
});
after(async () => {
  server.child.kill();
  await browser.close();
});

export const ADDRESS = server.address.href;

/** Opens the page. The test fails on any script error, breach of the policy, or request to another address. */
export async function visit(t: TestContext, address = ADDRESS, options: BrowserContextOptions = {}) {
  const context = await browser.newContext(options);
  context.setDefaultTimeout(PATIENCE_MS);
  const home = new URL('.', address).href;
  const requests: string[] = [];
  const faults: string[] = [];
  context.on('request', (request) => requests.push(request.url()));
  context.on('weberror', (error) => faults.push(error.error().message));
  context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  t.after(async () => {
    await context.close();
    assert.deepEqual([...faults, ...requests.filter((url) => !url.startsWith(home) && !url.startsWith('blob:'))], []);
  });
  const page = await context.newPage();
  await page.goto(address);
  await page.getByRole('main').waitFor();
  return page;
}

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
export const see = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor();

/** Picks a job on the first screen, by the start of its title. */
export async function begin(page: Page, job = 'An estate') {
  await page.getByRole('button', { name: new RegExp(`^${job}`) }).click();
  return page;
}

/** The headline of the result. */
export async function divide(page: Page) {
  const earlier = await page.$('#verdict');
  await button(page, 'Divide fairly').click();
  await earlier?.waitForElementState('hidden');
  return page.locator('#verdict').innerText();
}

/** Who gets what, as the page shows it: `{ Ann: ['1 × piano'] }`. */
export const bundles = (page: Page, within = '.answer') =>
  page.$$eval(`${within} .bundle`, (all) =>
    Object.fromEntries(
      all.map((bundle) => [
        bundle.querySelector('h4').textContent,
        [...bundle.querySelectorAll('.lots li')].map((lot) => lot.textContent),
      ]),
    ),
  );

/** The people's names, and then each item's row. */
export const grid = (page: Page) =>
  page.$$eval('.grid tr:has(textarea)', (rows) =>
    rows.map((row) => [...row.querySelectorAll('input, textarea')].map((input) => input.value)),
  );

export async function choose(page: Page, label: string, name: string, content: string | Buffer) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, label).click()]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

export async function upload(page: Page, name: string, content: string | Buffer) {
  await choose(page, 'Open a file', name, content);
  await accept(page, name);
}

/** Takes a table as it was read. JSON opens at once. */
export async function accept(page: Page, name: string) {
  if (!name.endsWith('.json')) await button(page, 'Use this table').click();
  await see(page, `Opened “${name}”`);
}

export async function download(page: Page, name: string) {
  const clicked = button(page, `Download the ${name}`).click();
  const [file] = await Promise.all([page.waitForEvent('download'), clicked]);
  return readFileSync(await file.path());
}

export async function paste(page: Page, label: string, text: string) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await field(page, label).press('ControlOrMeta+V');
}

export async function assertAccessible(page: Page) {
  await page.evaluate(AXE);
  const { violations } = await page.evaluate('axe.run({ preload: false })');
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(', ')}`),
    [],
  );
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), 'scrolls sideways');
}
