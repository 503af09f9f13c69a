import { expect, test } from 'vitest';
import { Progress } from '../../playground/practice/progress.js';

const work = { code: 'type A = 1;', solved: true };
const key = 'typefold-exercise:a';

function storeOf(items: Record<string, string>) {
  return {
    getItem: (name: string) => items[name] ?? null,
    setItem: (name: string, value: string) => void (items[name] = value),
  };
}

function refuse(): never {
  throw new Error('refused');
}

test('work is stored in the documented format, and outlasts the page', () => {
  const items = {};
  expect(new Progress(() => storeOf(items)).save('a', work)).toBe(true);
  expect(items).toEqual({ [key]: '{"version":1,"code":"type A = 1;","solved":true}' });
  expect(new Progress(() => storeOf(items)).of('a')).toEqual(work);
});

test.each(['', '{"vers', 'null', '7', '[]', '{"version":1,"code":7,"solved":true}'])(
  'the damaged value %j costs only its own exercise',
  (damaged) => {
    const items = { [key]: damaged };
    const progress = new Progress(() => storeOf(items));
    progress.save('b', work);
    expect([progress.of('a'), progress.of('b')]).toEqual([undefined, work]);
    expect(progress.save('a', work)).toBe(true);
  },
);

test('what a later version stored is left as it is', () => {
  const items = { [key]: '{"version":2}' };
  const progress = new Progress(() => storeOf(items));
  expect(progress.save('a', work)).toBe(false);
  expect(progress.of('a')).toEqual(work);
  expect(items).toEqual({ [key]: '{"version":2}' });
});

test.each([
  ['missing', refuse],
  ['full', () => ({ getItem: () => null, setItem: refuse })],
])('with a %s store, work lasts as long as the page', (_, store) => {
  const progress = new Progress(store);
  expect(progress.of('a')).toBeUndefined();
  expect(progress.save('a', work)).toBe(false);
  expect(progress.of('a')).toEqual(work);
});
