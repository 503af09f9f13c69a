// An export that the table does not list, or that lacks one of its four forms, fails here.
import * as typefold from 'typefold';
import { expect, test } from 'vitest';
import { exportsOf } from '../../scripts/exports.js';
import {
  assertions,
  boostSpellings,
  everywhere,
  outsideLambdas,
  typesOnly,
  valuesOnly,
  vocabulary,
  withEffects,
} from './operations.js';
import { functionName } from './program.js';

const root = exportsOf('index');
const lazy = exportsOf('lazy');

const namesIn = (lines: string[]) =>
  lines.flatMap(
    (line) => line.match(/(?<![\w.])(text\.|record\.|union\.)?[A-Z]\w+(?=<)|(?<=lazy\.)\w+(?=<)/g) ?? [],
  );

const mirrored = [...new Set(namesIn([...everywhere, ...outsideLambdas]))];
const typesAlone = namesIn(Object.keys(typesOnly)).filter((name) => !mirrored.includes(name));

test('the table lists every export', () => {
  const listed = new Set([
    ...mirrored,
    ...mirrored.map(functionName),
    ...typesAlone,
    ...assertions,
    ...vocabulary,
  ]);
  for (const name of [...withEffects, ...valuesOnly]) listed.add(name).add(typefold.text.capitalize(name));
  expect([...root.types, ...root.values].filter((name) => !listed.has(name))).toStrictEqual([]);
});

test.each(mirrored)('%s has its four forms', (name) => {
  expect([root.types, lazy.types].map((names) => names.includes(name))).toStrictEqual([true, true]);
  expect([root.values, lazy.values].map((names) => names.includes(functionName(name)))).toStrictEqual([
    true,
    true,
  ]);
});

test.each(typesAlone)('%s has both of its types, and no function', (name) => {
  expect([root.types, lazy.types].map((names) => names.includes(name))).toStrictEqual([true, true]);
  expect(root.values).not.toContain(functionName(name));
});

test.each(['boost', 'lazy-boost'])(
  '%s has a type and a function for each listed spelling, and no more',
  (entry) => {
    const spellings = Object.values(boostSpellings).flat();
    const { types, values } = exportsOf(entry);
    expect(types.toSorted()).toStrictEqual(spellings.toSorted());
    expect(values.toSorted()).toStrictEqual(spellings.map(functionName).toSorted());
  },
);

test('nothing is lazy only', () => {
  expect(lazy.types.filter((name) => !root.types.includes(name))).toStrictEqual([]);
  expect(lazy.values.filter((name) => !root.values.includes(name))).toStrictEqual([]);
});
