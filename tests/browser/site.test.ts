import { readdirSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import * as typefold from 'typefold';
import * as boost from 'typefold/boost';
import * as parse from 'typefold/parse';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launch } from './chromium.js';
import { serveSite, site } from './site-server.js';

const DESKTOP = { width: 1280, height: 800 };
const PHONE = { width: 375, height: 700 };

let server: Awaited<ReturnType<typeof serveSite>>;
let browser: Browser;
let page: Page;
const faults: string[] = [];

beforeAll(async () => {
  [server, browser] = await Promise.all([serveSite(), launch()]);
  page = await browser.newPage({ baseURL: server.url });
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => {
    const { origin, protocol } = new URL(request.url());
    if (protocol !== 'data:' && origin !== server.url) faults.push(`A request to ${request.url()}`);
  });
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

beforeEach(() => page.setViewportSize(DESKTOP));

// Every test also fails on an error in the console, or on a request to another host.
afterEach(() => {
  expect(faults.splice(0)).toEqual([]);
});

/** Waits until Vue has taken over the static page. */
async function open(path: string) {
  await page.goto(path);
  await page.waitForFunction('document.querySelector("#app").__vue_app__');
}

const heading = () => page.locator('h1').innerText();

test('the pages load, and fit a phone', async () => {
  const written = readdirSync(site).filter((name) => name.endsWith('.html') && name !== '404.html');
  const generated = ['examples/01-keep-the-negatives.html', 'reference/', 'reference/adapted.html'];
  expect(written).toContain('tutorial.html');

  await page.setViewportSize(PHONE);
  for (const path of [...written, ...generated]) {
    await open(`/${path}`);
    expect(await heading(), path).not.toBe('');
    expect(await page.evaluate('document.documentElement.scrollWidth'), path).toBe(PHONE.width);
  }
});

test('search finds an operation, and its entry has the four forms', async () => {
  await open('/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('pushFront');
  await page.locator('.result.selected[href="/reference/sequence.html#PushFront"]').click();

  const forms = page.locator('#PushFront ~ table').first();
  await forms.waitFor();
  expect(await forms.locator('td').allInnerTexts()).toEqual([
    'PushFront<S, X>',
    'pushFront(sequence, element)',
    'lazy.PushFront<_1, _2>',
    'lazy.pushFront(_1, _2)',
  ]);
});

test('the reference lists every function', async () => {
  await open('/reference/');
  const plain = (name: string) => name.toLowerCase().replace(/_$/, '');
  const listed = (await page.locator('main a code').allTextContents()).map(plain);
  const functions = Object.entries({ ...typefold, ...parse, ...boost }).filter(
    ([, value]) => value instanceof Function,
  );
  expect(listed).toEqual(expect.arrayContaining(functions.map(([name]) => plain(name))));
  expect(listed).toEqual(expect.arrayContaining(['text.split', 'record.get', 'union.filter']));
});

test('a link in a doc comment leads to its entry', async () => {
  await open('/reference/boost.html');
  await page.locator('#Accumulate + p').getByRole('link', { name: 'Fold' }).click();
  await page.locator('h2#Fold').waitFor();
  expect(await heading()).toContain('Algorithms');
});

test('a hover shows the computed type', async () => {
  await open('/tutorial.html');
  await page.locator('.twoslash-hover', { hasText: 'Longer' }).first().hover();
  expect(await page.locator('.v-popper__popper--shown').innerText()).toContain('type Longer = [3, 1, 2, 4]');
});

test('a link to a file of the repository leads to its page', async () => {
  await open('/performance.html');
  await page.getByRole('link', { name: 'jagged store', exact: true }).click();
  await page.waitForURL('/examples/04-jagged-store.html');
});

test('an example shows its results, and opens in the playground', async () => {
  await open('/examples/01-keep-the-negatives.html');
  const results = await page.locator('tbody tr').first().locator('td').allInnerTexts();
  expect(results).toEqual(['negatives', '[-1, -7, -2, -5]', '[ -1, -7, -2, -5 ]']);

  await page.getByRole('link', { name: 'Open in the playground' }).click();
  await page.locator('.cm-content', { hasText: 'Keep the negatives' }).waitFor();
});

test('the navigation leads to the playground', async () => {
  await open('/');
  await page.getByRole('navigation').getByRole('link', { name: 'Playground' }).click();
  await page.locator('.cm-editor').waitFor();
});
