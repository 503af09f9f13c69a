// Needs the built playground: `tsx playground/build.ts`.
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { exercises } from '../../playground/read-exercises.js';
import { root } from '../../scripts/root.js';
import { launch } from './chromium.js';
import { Playground } from './playground-page.js';
import { serveSite, type Host } from './site-server.js';

let server: Host;
let browser: Browser;
let page: Page;
let playground: Playground;
const pageErrors: Error[] = [];

beforeAll(async () => {
  server = await serveSite(join(root, 'docs/public'));
  browser = await launch();
  page = await browser.newPage();
  page.on('pageerror', (error) => pageErrors.push(error));
  playground = new Playground(page);
  await playground.open(`${server.url}/playground/exercises.html`);
});

afterEach(() => expect(pageErrors.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

async function choose(id: string): Promise<void> {
  await page.getByRole('combobox', { name: 'Exercise' }).selectOption(id);
  await playground.settled();
}

const score = () => playground.text('#score');
const code = () => playground.text('.cm-content');

test('a learner solves an exercise, reloads, and finds the progress', async () => {
  expect(await score()).toBe('1 of 3 pass.');
  expect(await playground.text('#checks .failed >> nth=0')).toMatch(/Yours gives\s+\[string, number\]/);

  await playground.enter('// @ts-nocheck\nexport type Columns<Row> = any;');
  expect(await score()).toBe('0 of 3 pass.');
  await playground.enter('type Columns = 1;');
  expect(await playground.text('#checks')).toContain('Keep the “export”');

  await page.getByText('Solution', { exact: true }).press('Enter');
  const solution = await playground.text('#solution');
  await playground.enter(`${solution}\nconst wrong: 1 = 2;`);
  expect(await score()).toBe('All pass, but the code has an error.');
  await playground.enter(`${solution}// mine`);
  expect(await score()).toBe('Solved.');

  await playground.press('Next exercise');
  expect(await playground.text('#title:focus')).toBe(`2. ${exercises[1].title}`);
  await playground.enter('// half done');

  await page.reload();
  await playground.settled();
  expect(await code()).toBe('// half done');
  expect(await playground.text('#tally')).toBe(`1 of ${exercises.length} solved`);
  await choose('columns');
  expect(await code()).toContain('// mine');

  page.once('dialog', (dialog) => dialog.accept());
  await playground.press('Start over');
  expect(await score()).toBe('1 of 3 pass.');
});

test('a mirror has to give the right value, as well as the right type', async () => {
  const { solution } = exercises.find(({ id }) => id === 'mask')!;
  await choose('mask');
  await playground.enter(solution.replace('word.length', '3'));
  expect(await playground.text('#checks .failed >> nth=0')).toMatch(/your value is\s+'\*{3}'/);
  await playground.enter(solution);
  expect(await score()).toBe('Solved.');
});

test('with a full store, the page says so and keeps the work while it is open', async () => {
  await page.evaluate(`Storage.prototype.setItem = () => { throw new Error('full'); }; undefined`);
  await choose('calculator');
  await playground.enter(exercises.find(({ id }) => id === 'calculator')!.solution);
  expect(await playground.text('#notice')).toContain('could not save');
  await choose('columns');
  await choose('calculator');
  expect(await score()).toBe('Solved.');
});
