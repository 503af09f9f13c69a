// The declared type of a call, as an editor shows it, has public names only.
import { join, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { exportsOf } from '../../scripts/exports.js';
import { asTypeScript, imports, rowsFor } from './program.js';
import { sampleCall } from './samples.js';

const onWideInput = [
  't.compare(1 as number, 3)',
  't.chunk([3, 0, 2], 2 as number)',
  't.equal([3] as number[], [3])',
  "t.record.mapKeys({ a: 0, b: 2 }, t.lazy.text.concat(t._1, '_' as string))",
];

function hoversOver(calls: string[]) {
  // The compiler asks for a file with forward slashes, on Windows too.
  const file = join(import.meta.dirname, 'hovered.ts').replaceAll(sep, '/');
  const text = [...calls.map((call) => `${call};`), imports].join('\n');
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2023.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? text : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const checker = program.getTypeChecker();
  return program
    .getSourceFile(file)!
    .statements.filter(ts.isExpressionStatement)
    .map(({ expression }) => checker.getTypeAtLocation(expression))
    .map((type) => checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation));
}

test('no result is shown by the name of an internal alias', () => {
  const rows = rowsFor('int').filter(({ gives }) => gives !== 'inserter');
  const hovers = hoversOver([...rows.map(sampleCall).map(asTypeScript), ...onWideInput]);
  const { types } = exportsOf('index');
  const isInternal = (name: string) => !types.includes(name) && !name.startsWith('Lazy');
  const namesIn = (hover: string) => hover.replace(/".*?"/g, '').match(/\b[A-Z]\w+/g) ?? [];

  expect(hovers).toContain('[2, 0, 3]');
  expect(hovers.filter((hover) => namesIn(hover).some(isInternal))).toStrictEqual([]);
});
