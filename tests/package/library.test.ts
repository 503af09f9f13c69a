// An application uses a library that has its own copy of the package, at another version. Both emit declarations.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { newest, oldest } from './ends.js';
import { installed } from './installed.js';

const project = installed();

// Its types are all inferred, so the compiler has to write them out.
const library = `
import * as t from 'typefold';

export const double = t.lazy.times(t._1, 2);
export const ports = t.makeMap([['http', 80], ['https', 443]]);
export const countdown = t.reverseView([1, 2, 3]);
export const head = <const S extends readonly unknown[]>(all: S) => t.front(all);
export const point = { [t.elements]: (): [3, 4] => [3, 4] };
`;

const application = `
import { countdown, double, head, point, ports } from 'library';
import { atKey, lazy, size, toTuple, transform, TypefoldError, type IsFailure } from 'typefold';

export const results = [
  transform([1, 2], lazy.plus(double, 1)),
  atKey(ports, 'https'),
  toTuple(countdown),
  head(['a']),
  size(point),
] as const;

const exact: typeof results = [[3, 5], 443, [3, 2, 1], 'a', 2];
// @ts-expect-error The types are there, and not \`any\`.
const wrong: (typeof results)[0] = [3, 4];
const failed: IsFailure<ReturnType<typeof head<[]>>> = true;

export function isCaught() {
  try {
    head([]);
  } catch (error) {
    return error instanceof TypefoldError;
  }
}
`;

beforeAll(() => {
  project.write('library/package.json', JSON.stringify({ type: 'module', exports: './out/index.js' }));
  project.write('library/index.ts', library);
  project.nestOtherVersion('library');
  project.write('application.ts', application);
});

test.each([
  { compiler: oldest, skipLibCheck: true },
  { compiler: newest, skipLibCheck: false },
])('it compiles on TypeScript $compiler.label with skipLibCheck $skipLibCheck, and runs', (each) => {
  const { compiler, skipLibCheck } = each;
  project.build(compiler, ['library/index.ts'], {
    declaration: true,
    rootDir: 'library',
    outDir: 'library/out',
  });
  expect(project.read('library/out/index.d.ts')).not.toMatch(/node_modules|typefold\/dist/);
  cpSync(join(project.directory, 'library'), join(project.directory, 'node_modules/library'), {
    recursive: true,
  });

  const outDir = `out-${compiler.label}`;
  project.build(compiler, ['application.ts'], { declaration: true, skipLibCheck, outDir });
  const code = `const { results, isCaught } = await import('./${outDir}/application.js');
    console.log(JSON.stringify([...results, isCaught()]));`;
  const output = project.node('--input-type=module', '--eval', code);
  expect(JSON.parse(output)).toStrictEqual([[3, 5], 443, [3, 2, 1], 'a', 2, true]);
});
