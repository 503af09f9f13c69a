// Needs the built playground: `tsx playground/build.ts`.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../../scripts/root.js';
import { launch } from './chromium.js';
import { Playground } from './playground-page.js';
import { serveSite, type Host } from './site-server.js';

const examples = readdirSync(join(root, 'examples'))
  .filter((name) => name.endsWith('.ts'))
  .map((name) => name.slice(0, -3));
const imports = `import { _1, _2, fold, lazy, rangeC, reverseFold } from 'typefold';
import type { Fold, RangeC, ReverseFold } from 'typefold';\n`;

let server: Host;
let browser: Browser;
let page: Page;
let playground: Playground;
let origin: string;
let home: string;
const requested: string[] = [];
const pageErrors: Error[] = [];

beforeAll(async () => {
  server = await serveSite(join(root, 'docs/public'));
  origin = server.url;
  home = `${origin}/playground/index.html`;
  browser = await launch();
  page = await (await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] })).newPage();
  page.on('pageerror', (error) => pageErrors.push(error));
  page.context().on('request', (request) => requested.push(request.url()));
  playground = new Playground(page);
  await playground.open(`${home}?example=02-reverse-three-ways`);
});

afterEach(() => expect(pageErrors.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

/** A change of fragment alone, which keeps the compiler that has started. */
async function follow(link: string): Promise<void> {
  await page.goto(link);
  await playground.settled();
}

describe('examples', () => {
  test('the address chooses one', async () => {
    expect(await playground.result('ByFold')).toEqual(['[3, 2, 1]', '[3, 2, 1]']);
  });

  test.each(examples)('%s compiles and runs', async (example) => {
    await page.getByLabel('Example').selectOption(example);
    await playground.settled();
    expect(await playground.text('#status')).toBe('No type errors.');
    expect(await page.locator('#results .value code').count()).toBeGreaterThan(0);
    expect(await playground.texts('#results .value .muted')).toEqual([]);
    expect(page.url()).toBe(`${home}?example=${example}`);
  });

  test('nothing is loaded but the playground itself', () => {
    expect(
      requested.filter((url) => !url.startsWith(`${origin}/playground/`) && !url.startsWith('blob:')),
    ).toEqual([]);
  });
});

describe('the editor', () => {
  test('underlines an error, and lists it', async () => {
    await playground.enter("const fine = 1;\nconst wrong: number = 'a';");
    expect(await playground.texts('.cm-lintRange-error')).toEqual(['wrong']);
    expect(await playground.texts('#problems li')).toEqual([
      "Line 2: Type 'string' is not assignable to type 'number'.",
    ]);
  });

  test('does not run what does not parse', async () => {
    await playground.enter('const a = 1;\nconst b = (;');
    expect(await playground.text('#status')).toContain('cannot run until it parses');
    expect(await playground.result('a')).toEqual(['1', 'not run']);
  });

  test('completes from our declarations', async () => {
    await playground.enter("import * as boost from 'typefold/boost';\nboost");
    await page.keyboard.type('.stableP');
    await page.getByRole('option', { name: 'stablePartition', exact: true }).click();
    expect(await playground.text('.cm-content')).toContain('boost.stablePartition');
  });

  test('describes a name under the pointer, or at the cursor', async () => {
    await playground.enter(`${imports}type First = Fold<[1], 0, _2>;\nconst answer = 42;\nanswer;`);
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('F2');
    expect(await playground.text('.cm-tooltip-hover code')).toBe('const answer: 42');
    await page.keyboard.press('Escape');
    await page.locator('.cm-content').getByText('Fold', { exact: true }).hover();
    await page.locator('.described', { hasText: 'to the state and each element in turn' }).waitFor();
    expect(await playground.text('.described > code')).toBe('type Fold<S, State, Op extends Lambda>');
  });
});

describe('results', () => {
  test('aliases are expanded in full, and generic ones left out', async () => {
    await playground.enter(`${imports}type Point = { readonly x: 1; y?: boolean };
      type Nested = [Point, ...(Point | null)[]];
      type Tree = { children: Tree[] };
      type Generic<T> = [T];
      type Long = RangeC<0, 500>;`);
    const point = '{ readonly x: 1; y?: boolean | undefined }';
    expect(await playground.result('Nested')).toEqual([`[${point}, ...(${point} | null)[]]`]);
    expect(await playground.result('Tree')).toEqual(['{ children: Tree[] }']);
    expect(await playground.result('Generic')).toEqual([]);
    expect(await playground.result('Long')).toEqual([
      `[${Array.from({ length: 500 }, (_, i) => i).join(', ')}]`,
    ]);
  });

  test('shared work is counted once, and the same again after an edit', async () => {
    const code = `${imports}type A = Fold<[1, 2, 3], 0, lazy.Plus>; type B = Fold<[1, 2, 3], 0, lazy.Plus>;`;
    await playground.enter(code);
    const first = await playground.instantiations('A');
    expect(first).toBeGreaterThan(100);
    expect(await playground.instantiations('B')).toBeLessThan(first / 2);
    await playground.enter(`const before = fold([1, 2, 3], 0, lazy.plus);\n${code}`);
    expect(await playground.instantiations('A')).toBe(first);
  });

  test('values and logs are readable', async () => {
    await playground.enter(`import { makeList, makeMap, reverseView } from 'typefold';
      export const list = makeList([1, 2n]);
      const map = makeMap([['a', 1]]), [view] = [reverseView([1, 'b'])];
      const loop: { self?: unknown } = {}; loop.self = loop;
      console.log('seen', loop, new Map([[1, new Set([[-0]])]]), await Promise.resolve(7));`);
    expect(await playground.result('list')).toEqual(['List<[1, 2n]>', 'List [1, 2n]']);
    expect((await playground.result('map'))[1]).toMatch(/Map \[\['a', 1\]\]$/);
    expect((await playground.result('view'))[1]).toBe("ReverseView ['b', 1]");
    expect(await playground.texts('#log li')).toEqual([
      'seen { self: [circular] } Map { 1 => Set { [-0] } } 7',
    ]);
  });

  test('output is text, never markup', async () => {
    const markup = '<b id=injected>bold</b>';
    await playground.enter(
      `type Tag = '${markup}'; const tag: Tag = '${markup}'; console.log(tag); throw tag;`,
    );
    expect(await playground.result('Tag')).toEqual([`'${markup}'`, `'${markup}'`]);
    expect(await playground.text('#log')).toBe(markup);
    expect(await playground.text('#status')).toContain(markup);
    expect(await page.locator('#injected').count()).toBe(0);
  });

  test('output is capped', async () => {
    await playground.enter('const huge = new Array(1e8); for (let i = 0; i < 1e5; i++) console.log(i);');
    expect((await playground.result('huge'))[1]).toMatch(/… \(cut at 100,000 characters\)$/);
    expect(await page.locator('#log li').count()).toBe(501);
    expect(await playground.text('#log li:last-child')).toContain('The output is full');
  });
});

describe('the stepper', () => {
  const both = (caption: string, ...cells: string[]) => ({ caption, compiler: cells, runtime: cells });

  test('goes forward and back through both passes', async () => {
    await playground.enter(`${imports}type Both = ReverseFold<[1, 2], [], lazy.PushBack, lazy.PushFront>;
      const both = reverseFold([1, 2], [], lazy.pushBack, lazy.pushFront);`);
    const steps = [
      both('Start', '[]'),
      both('Step 1 of 4, forward pass', '[]', '1', '[1]'),
      both('Step 2 of 4, forward pass', '[1]', '2', '[2, 1]'),
      both('Step 3 of 4, backward pass', '[2, 1]', '2', '[2, 1, 2]'),
      both('Step 4 of 4, backward pass', '[2, 1, 2]', '1', '[2, 1, 2, 1]'),
      both('Result', '[2, 1, 2, 1]'),
    ];
    await page.getByRole('button', { name: 'Forward' }).focus();
    for (const step of steps) {
      expect(await playground.step()).toEqual(step);
      await page.keyboard.press('Enter');
    }
    await playground.press('Back');
    expect(await playground.step()).toEqual(steps[4]);
  });

  test('takes a type or a value alone, under any imported name', async () => {
    await playground.enter(`import { fold as reduce, makeList, type Fold, type MakeList, type lazy } from 'typefold';
      type Total = Fold<MakeList<[1, 2]>, 10, lazy.Plus>;
      const seen = reduce(makeList([1, 2]), [] as number[], (all, x) => (all.push(x), all));
      const fold = (x: number) => x, other = fold(1);`);
    expect(await playground.texts('#fold option')).toEqual(['Total (Fold)', 'seen (Fold)']);
    expect((await playground.stepTo(2)).compiler).toEqual(['11', '2', '13']);
    await page.getByLabel('Fold', { exact: true }).selectOption('seen');
    expect((await playground.stepTo(2)).runtime).toEqual(['[1]', '2', '[1, 2]']);
  });

  test('steps through the declared type of a constant that has no alias', async () => {
    await playground.enter(`${imports}const back = reverseFold([1, 2], [], lazy.pushBack);`);
    expect(await playground.texts('#fold option')).toEqual(['back (ReverseFold)']);
    expect(await playground.stepTo(2)).toEqual(both('Step 2 of 2, backward pass', '[2]', '1', '[2, 1]'));
    expect(await playground.stepTo(3)).toEqual(both('Result', '[2, 1]'));
  });

  test('shows a failure at its step', async () => {
    await playground.enter(`${imports}type Ratio = Fold<[2, 0, 5], 8, lazy.Divides>;
      const ratio = fold([2, 0, 5], 8, lazy.divides); const later = 1;`);
    const { caption, compiler, runtime } = await playground.stepTo(2);
    const message = /^Failure<'(Divides: .+)'>$/.exec(compiler[2])?.[1];
    expect(caption).toBe('Step 2 of 2, forward pass');
    expect(runtime).toEqual(['4', '0', `TypefoldError: ${message}`]);
    expect(await playground.result('Ratio')).toEqual([compiler[2], runtime[2]]);
    expect(await playground.result('later')).toEqual(['1', 'not reached']);
  });

  test('states its cap, and still gives the whole result', async () => {
    await playground.enter(
      `${imports}type Last = Fold<RangeC<0, 150>, 0, _2>; const last = fold(rangeC(0, 150), 0, _2);`,
    );
    expect(await playground.stepTo(100)).toEqual(both('Step 100 of 100, forward pass', '98', '99', '99'));
    expect(await playground.stepTo(101)).toEqual(both('Result', '149'));
    expect(await playground.text('#step-note')).toContain('first 100 steps');
  });

  test('says why an array type has no steps', async () => {
    await playground.enter(`${imports}type Total = Fold<number[], 0, lazy.Plus>;`);
    expect(await playground.text('#step-note')).toContain('one known length');
  });
});

describe('isolation', () => {
  test('the code has no page, storage or network', async () => {
    await playground.enter(`const attempt = async (f: () => unknown) => { try { await f(); return 'allowed'; } catch { return 'refused'; } };
      const scope = [self.origin, 'document' in self, 'parent' in self, 'localStorage' in self];
      const attempts = [
        await attempt(() => indexedDB.open('x')),
        await attempt(() => fetch('${origin}/from-code', { mode: 'no-cors' })),
        await attempt(() => importScripts('${origin}/from-code')),
      ];`);
    expect((await playground.result('scope'))[1]).toBe("['null', false, false, false]");
    expect((await playground.result('attempts'))[1]).toBe("['refused', 'refused', 'refused']");
    expect(server.served).not.toContain('/from-code');
  });

  test('an import of anything else is refused by name', async () => {
    await playground.enter("import 'node:fs';");
    expect(await playground.text('#status')).toContain("Cannot import 'node:fs'");
  });

  test('an endless loop is stopped, and what came before it is kept', async () => {
    await playground.enter('const first = 1; for (;;) console.log(first);');
    expect(await playground.text('#status')).toContain('The code was stopped after 3 seconds.');
    expect(await playground.result('first')).toEqual(['1', '1']);
    expect(await page.locator('iframe').count()).toBe(0);
  });

  test('an endless type is stopped, and a new compiler takes over', async () => {
    // The compiler gives up on each alias by itself, but only after millions of instantiations.
    const aliases = Array.from({ length: 200 }, (_, i) => `type T${i} = Split<'${i}', '${'x'.repeat(40)}'>;`);
    await playground.enter(`const first = 1;
      type Split<S extends string, N> = N extends \`x\${infer M}\` ? Split<\`\${S}a\`, M> | Split<\`\${S}b\`, M> : 0;
      ${aliases.join('\n')}`);
    expect(await playground.text('#status')).toContain('The compiler was stopped after 10 seconds.');
    expect(await playground.result('first')).toEqual(['1']);
    await playground.enter('type Next = 2; const next = 1 + 1;');
    expect(await playground.result('Next')).toEqual(['2', '2']);
  });
});

describe('links', () => {
  let link: string;

  beforeAll(async () => {
    await playground.enter("type Shared = 'é'; const shared = 'é';");
    await playground.press('Share');
    await page.getByText('The link is copied.').waitFor();
    link = await page.evaluate<string>('navigator.clipboard.readText()');
    await playground.enter('');
  });

  test('shared code runs only when asked: not on an edit, nor on a reload', async () => {
    await follow(link);
    expect(await playground.result('Shared')).toEqual(["'é'", 'not run']);
    await playground.enter("const edited = 'a';");
    await page.reload();
    await playground.settled();
    expect(await playground.result('edited')).toEqual(["'a'", 'not run']);
    expect(await playground.text('#notice')).toContain('press Run');
    expect(await page.locator('iframe').count()).toBe(0);

    await playground.press('Run');
    expect(await playground.result('edited')).toEqual(["'a'", "'a'"]);
    expect(await playground.text('#notice')).toBe('');
  });

  test('undo does not bring shared code back once an example may run', async () => {
    await follow(link);
    await page.getByLabel('Example').selectOption('12-your-own-sequence');
    await page.getByRole('textbox').press('ControlOrMeta+z');
    expect(await playground.text('.cm-content')).not.toContain('Shared');
    await page.goBack();
    await playground.settled();
    expect(await playground.result('Shared')).toEqual(["'é'", 'not run']);
  });

  test.each([
    ['cut short', () => link.slice(0, -12)],
    ['changed', () => link.replace(/(#code=.{10})./, '$1_')],
    ['badly escaped', () => `${home}#code=%E0%.1`],
  ])('a link that is %s says so', async (_, damaged) => {
    await follow(link);
    await follow(damaged());
    expect(await playground.text('#notice')).toContain('This link is damaged');
  });

  test('so does the name of no example', async () => {
    await playground.open(`${home}?example=none`);
    expect(await playground.text('#notice')).toContain('no example');
  });
});

describe('the page', () => {
  test('Tab passes through the editor to the stepper', async () => {
    await page.getByRole('link', { name: 'typefold' }).focus();
    const reached: string[] = [];
    for (let presses = 0; presses < 10; presses++) {
      await page.keyboard.press('Tab');
      reached.push(await page.evaluate<string>('document.activeElement.id || document.activeElement.role'));
    }
    expect(reached).toEqual([
      'exercises',
      'example',
      'run',
      'share',
      'textbox',
      'output',
      'fold',
      'back',
      'step',
      'forward',
    ]);
  });

  test('it fits a phone', async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  });

  test("it follows the site's theme, or else the system's", async () => {
    const scheme = () => page.evaluate('getComputedStyle(document.documentElement).colorScheme');
    expect(await scheme()).toBe('light');
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(scheme).toBe('dark');
    await page.evaluate("localStorage.setItem('vitepress-theme-appearance', 'light')");
    await page.reload();
    expect(await scheme()).toBe('light');
  });
});
