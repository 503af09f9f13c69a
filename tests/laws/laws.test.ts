// Each law is checked on many values, and on fewer of the same inputs as types.
import fc from 'fast-check';
import {
  _1,
  advance,
  begin,
  compose,
  deref,
  distance,
  end,
  equalTo,
  lazy,
  next,
  notEqualTo,
  partition,
  prior,
  reverse,
  sort,
  transform,
  type IteratorAt,
} from 'typefold';
import { expect, test } from 'vitest';
import { compiles, compileTimeout, sameType } from '../support/compile.js';

const seed = 1729;
const numbers = fc.array(fc.integer({ min: -20, max: 20 }), { maxLength: 24 });

/** A sequence, an index in it, and an index that may be its end. */
const places = numbers
  .filter((xs) => xs.length > 0)
  .chain((xs) => fc.tuple(fc.constant(xs), fc.nat(xs.length - 1), fc.nat(xs.length)));

/** Few keys, each beside its first position, so that a sort which is not stable shows. */
const keyed = fc
  .array(fc.nat(3), { maxLength: 24 })
  .map((keys) => keys.map((key, index): [number, number] => [key, index]));
const inKeyOrder = (rows: [number, number][]) =>
  [0, 1, 2, 3].flatMap((key) => rows.filter((row) => row[0] === key));
const bySign = (xs: number[]) => [xs.filter((x) => x < 0), xs.filter((x) => x >= 0)];

function holds<T>(inputs: fc.Arbitrary<T>, law: (input: T) => void) {
  fc.assert(
    fc.property(inputs, (input) => void law(input)),
    { seed, numRuns: 300 },
  );
}

test('the iterator invariants', () => {
  holds(places, ([xs, from, to]) => {
    const [i, j] = [advance(begin(xs), from), advance(begin(xs), to)];
    expect([equalTo(i, j), notEqualTo(i, j)]).toEqual([from === to, from !== to]);
    expect(equalTo(next(i), advance(i, 1))).toBe(true);
    expect(equalTo(prior(next(i)), i)).toBe(true);
    expect(distance(i, advance(i, to - from))).toBe(to - from);
    expect(deref(advance(j, from - to))).toBe(xs[from]);
    if (from > 0)
      expect([equalTo(prior(i), advance(i, -1)), equalTo(next(prior(i)), i)]).toEqual([true, true]);
  });
});

test('a traversal never returns to a position', () => {
  holds(numbers, (xs) => {
    const [forward, backward] = [[begin(xs) as IteratorAt<number[]>], [end(xs)]];
    for (const step of xs.keys()) {
      forward.push(next(forward[step]));
      backward.push(prior(backward[step]));
    }
    for (const visited of [forward, backward]) {
      expect(visited.map((a) => visited.filter((b) => equalTo(a, b)).length)).toEqual(visited.map(() => 1));
    }
  });
});

test('reversing twice changes nothing', () => {
  holds(numbers, (xs) => expect(reverse(reverse(xs))).toEqual(xs));
});

test('two transforms fuse into one', () => {
  const [f, g] = [lazy.plus(_1, 3), lazy.times(_1, 2)];
  holds(numbers, (xs) => {
    const expected = xs.map((x) => (x + 3) * 2);
    expect([transform(transform(xs, f), g), transform(xs, compose([g, f]))]).toEqual([expected, expected]);
  });
});

test('sort and partition are stable', () => {
  holds(keyed, (rows) => expect(sort(rows, (a, b) => a[0] < b[0])).toEqual(inKeyOrder(rows)));
  holds(numbers, (xs) => expect(partition(xs, lazy.less(_1, 0))).toEqual(bySign(xs)));
});

test(
  'the same laws hold of the types',
  async () => {
    const sample = <T>(inputs: fc.Arbitrary<T>) => fc.sample(inputs, { seed, numRuns: 12 });
    const show = (value: unknown) => JSON.stringify(value);
    await compiles([
      "import type { _1, _2, Advance, Begin, Compose, Deref, Distance, EqualTo, lazy, Next } from 'typefold';",
      "import type { NotEqualTo, Partition, Prior, Reverse, Sort, Transform } from 'typefold';",
      'type F = lazy.Plus<_1, 3>;',
      'type G = lazy.Times<_1, 2>;',
      ...sample(places).flatMap(([xs, from, to]) => {
        const [i, j] = [from, to].map((index) => `Advance<Begin<${show(xs)}>, ${index}>`);
        return [
          sameType(`[EqualTo<${i}, ${j}>, NotEqualTo<${i}, ${j}>]`, show([from === to, from !== to])),
          sameType(
            `[EqualTo<Next<${i}>, Advance<${i}, 1>>, EqualTo<Prior<Next<${i}>>, ${i}>]`,
            '[true, true]',
          ),
          sameType(`Distance<${i}, Advance<${i}, ${to - from}>>`, show(to - from)),
          sameType(`Deref<Advance<${j}, ${from - to}>>`, show(xs[from])),
        ];
      }),
      ...sample(numbers).flatMap((xs) => [
        sameType(`Reverse<Reverse<${show(xs)}>>`, show(xs)),
        sameType(`Transform<Transform<${show(xs)}, F>, G>`, show(xs.map((x) => (x + 3) * 2))),
        sameType(`Transform<${show(xs)}, Compose<[G, F]>>`, show(xs.map((x) => (x + 3) * 2))),
        sameType(`Partition<${show(xs)}, lazy.Less<_1, 0>>`, show(bySign(xs))),
      ]),
      ...sample(keyed).map((rows) =>
        sameType(`Sort<${show(rows)}, lazy.Less<lazy.First<_1>, lazy.First<_2>>>`, show(inKeyOrder(rows))),
      ),
    ]);
  },
  compileTimeout,
);
