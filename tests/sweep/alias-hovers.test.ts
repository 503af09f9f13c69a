// A user's generic alias, as an editor shows it, does not spill the operation's insides.
import { join, sep } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { compileTimeout } from '../support/compile.js';
import { aliases } from './aliases.js';
import { imports } from './program.js';

const TWO_LINES = 220;

/** The types of an alias's lambdas and inserters are part of its hover, and some are written more than once. */
const A_FEW_LINES = 1400;

/** High enough that the editor's own cut cannot make a long hover pass for a short one. */
const CUT_AT = 2000;

const hovered = [...aliases, { typeParameters: '<S, Op extends t.Lambda>', type: 't.Transform<S, Op>' }];

function hoversOverAliases() {
  // The compiler asks for a file with forward slashes, on Windows too.
  const file = join(import.meta.dirname, 'hovered.ts').replaceAll(sep, '/');
  const lines = hovered.map(({ typeParameters, type }, at) => `type Wrap${at}${typeParameters} = ${type};`);
  const text = [...lines, imports].join('\n');
  const read = (name: string) => (name === file ? text : ts.sys.readFile(name));
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] };
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getCurrentDirectory: () => import.meta.dirname,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
    fileExists: (name) => name === file || ts.sys.fileExists(name),
    readFile: read,
  });
  expect(service.getSemanticDiagnostics(file).map(({ messageText }) => messageText)).toStrictEqual([]);
  return hovered.map(({ type }, at) => {
    const info = service.getQuickInfoAtPosition(file, text.indexOf(lines[at]) + 'type '.length, CUT_AT);
    const hover = ts.displayPartsToString(info?.displayParts).replace(/\s+/g, ' ');
    expect(hover).toMatch(/^type Wrap.* = /);
    return { type, body: hover.slice(hover.indexOf(' = ') + ' = '.length) };
  });
}

let hovers: ReturnType<typeof hoversOverAliases>;
beforeAll(() => void (hovers = hoversOverAliases()), compileTimeout);

const where = (isBad: (body: string) => boolean) =>
  hovers.filter(({ body }) => isBad(body)).map(({ type, body }) => `${type}: ${body.length} characters`);

test('the hover over an alias of Transform takes a line or two', () => {
  expect(hovers.at(-1)?.body.length).toBeLessThanOrEqual(TWO_LINES);
});

test('no hover unrolls an algorithm', () => {
  expect(where((body) => body.length > A_FEW_LINES)).toStrictEqual([]);
});

test('it does not tell a strict project to turn on strict', () => {
  expect(where((body) => body.includes('turn on strict'))).toStrictEqual([]);
});
