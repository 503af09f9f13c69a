import * as jagged from '../../examples/04-jagged-store.js';
import { repeat, TypefoldError, withIndex } from 'typefold';
import { expect, test } from 'vitest';
import { declared, same } from '../support/check.js';

test('the results that the example prints', () => {
  declared<[number, number, number]>()(jagged.triple, [4, 5, 6]);
  declared<number>()(jagged.total, 24);
  expect(jagged.inUse).toStrictEqual(['1 of width 1', '2 of width 3']);
});

test('a literal width is exactly typed', () => {
  const store = new jagged.JaggedStore();
  store.slots[1].push([7]);
  store.slots[50].push(repeat(9, 50));
  declared<[number]>()(store.get(1, 0), [7]);
  const widest = store.get(50, 0);
  same<typeof widest.length, 50>();
  expect(widest).toStrictEqual(new Array(50).fill(9));
  // @ts-expect-error -- too short for its slot
  store.slots[3].push([1, 2]);
  // @ts-expect-error -- there is no such width
  expect(() => store.get(51, 0)).toThrow();
});

test('a run-time width is checked', () => {
  const store = new jagged.JaggedStore();
  store.slots[2].push([1, 2]);
  const firstRow = (width: number) => withIndex(51, width, (known) => store.get(known, 0));
  expect(firstRow(2)).toStrictEqual([1, 2]);
  expect(() => firstRow(51)).toThrow(TypefoldError);
});

test('rows are bounds-checked, also where the buffer has room', () => {
  const rows = new jagged.JaggedStore().slots[2];
  for (const byte of [1, 2, 3]) rows.push([byte, byte]);
  for (const index of [-1, 0.5, 3]) {
    expect(() => rows.get(index)).toThrow(RangeError);
    expect(() => rows.set(index, [0, 0])).toThrow(RangeError);
  }
});

test('rows survive growth, change in place and sort as arrays do', () => {
  const rows = new jagged.JaggedStore().slots[2];
  const plain = Array.from({ length: 100 }, (_, index): [number, number] => [(index * 37) % 101, index]);
  for (const row of plain) rows.push(row);
  plain[40] = [255, 255];
  rows.set(40, [255, 255]);
  rows.sort((a, b) => a[0] - b[0]);
  expect(plain.map((_, index) => rows.get(index))).toStrictEqual(plain.toSorted((a, b) => a[0] - b[0]));
});
