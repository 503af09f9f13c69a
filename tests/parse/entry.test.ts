import { join } from 'node:path';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../../scripts/root.js';

const ofParse = (files: string[]) => files.filter((file) => /dist\/(.*\/)?parse[./]/.test(file));

function declarationsOf(entry: string) {
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram([join(root, 'dist', `${entry}.d.ts`)], options);
  return program.getSourceFiles().map(({ fileName }) => fileName);
}

function bundleOf(name: string) {
  const stdin = { contents: `export * from '${name}'`, resolveDir: root };
  return buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0].text;
}

test('the root loads none of the declarations of typefold/parse', () => {
  expect(ofParse(declarationsOf('parse'))).not.toStrictEqual([]);
  expect(ofParse(declarationsOf('index'))).toStrictEqual([]);
});

test('the root bundles none of its code', () => {
  expect(bundleOf('typefold/parse')).toContain('left-recursive');
  expect(bundleOf('typefold')).not.toMatch(/left-recursive|separatedBy/);
});
