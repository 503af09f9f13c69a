// TypeScript 7 has no language service that a script can call, so these ask the two older compilers.
import { join } from 'node:path';
import ts6 from 'typescript';
import ts5 from 'typescript-5.4';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/root.js';
import { compileTimeout } from '../support/compile.js';

const declarations = `
import { always, atKey, makeMap, record } from 'typefold';
interface User { id: number; address: { city: string; geo?: { lat: number } }; boss: User; pair: [1, 2] }
declare const user: User, element: HTMLElement;
`;

const keys = ['address', 'boss', 'id', 'pair'];
const under = (path: string, names: string[]) => names.map((name) => `${path}.${name}`);

/** The cursor is at `|`. */
const cases: [call: string, offered: string[]][] = [
  ["record.get(user, '|')", keys],
  ["record.get(user, 'address.|')", ['address.city', 'address.geo']],
  ["record.get(user, 'address.geo.l|')", ['address.geo.lat']],
  ["record.get(user, 'pair.|')", ['pair.0', 'pair.1']],
  [
    "record.get(user, 'boss.boss.boss.boss.boss.boss.boss.|')",
    under('boss.boss.boss.boss.boss.boss.boss', keys),
  ],
  ["record.update(user, '|', always(1))", keys],
  ["record.update(user, 'address.|', always(1))", ['address.city', 'address.geo']],
  ["record.update(user, 'address.|')", ['address.city', 'address.geo']],
  ["record.pick(user, ['|'])", keys],
  ["record.omit(user, ['id', '|'])", keys],
  ["atKey(makeMap([['a', 1], ['b', 2]]), '|')", ['a', 'b']],
  ["atKey([['a', 1], ['b', 2]], '|')", ['a', 'b']],
];

/** A function that gives the names that an editor offers in a call. */
function editorOf(ts: typeof ts6, firstLine: string) {
  const file = join(root, 'edited.mts').replaceAll('\\', '/');
  let source = '';
  const readFile = (path: string) => (path === file ? source : ts.sys.readFile(path));
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
      types: [],
    }),
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (path) => (path === file ? source : ''),
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ''),
    fileExists: (path) => path === file || ts.sys.fileExists(path),
    readFile,
  });
  // One text has all the calls, as a change to it would start the checker afresh.
  const calls = [...cases.map(([call]) => call), ...onElement];
  const marked = [firstLine, declarations, ...calls].join(';\n');
  source = marked.replaceAll('|', '');
  return (call: string) => {
    const cursor = marked.slice(0, marked.indexOf(call) + call.indexOf('|')).replaceAll('|', '').length;
    const entries = service.getCompletionsAtPosition(file, cursor, {})?.entries ?? [];
    // What was typed is the argument's own type, so the compiler offers that too.
    return entries
      .map(({ name }) => name)
      .filter((name) => !call.includes(`'${name}|`))
      .sort();
  };
}

const onElement = ["record.get(element, '|')", "record.get(element, 'parentElement.ownerDocument.|')"];

describe.each([
  { label: '5.4', ts: ts5 as unknown as typeof ts6, firstLine: '' },
  { label: '6', ts: ts6, firstLine: '' },
  { label: '6 with typefold/strict', ts: ts6, firstLine: "import 'typefold/strict'" },
])('on TypeScript $label', { timeout: compileTimeout }, ({ ts, firstLine }) => {
  const offeredIn = editorOf(ts, firstLine);

  test.each(cases)('%s offers %j', (call, offered) => {
    expect(offeredIn(call)).toStrictEqual(offered);
  });

  test('an HTMLElement offers the next level only', () => {
    const [first, third] = onElement.map(offeredIn);
    expect(first).toContain('parentElement');
    expect(first.filter((path) => path.includes('.'))).toStrictEqual([]);
    expect(third).toContain('parentElement.ownerDocument.body');
    expect(third.filter((path) => !/^parentElement\.ownerDocument\.\w+$/.test(path))).toStrictEqual([]);
  });
});
