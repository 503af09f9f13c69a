import { _1, fail, fold, lazy, mirror, transform } from 'typefold';
import type * as t from 'typefold';
import type { Apply, Failure, FnOf, Fold, Transform } from 'typefold';
import { test } from 'vitest';
import { check, declared, same, throws } from '../support/check.js';

interface Shout extends FnOf<[string]> {
  result: Uppercase<this['arg1']>;
}

interface Append extends FnOf<[string, number]> {
  result: `${this['arg1']}${this['arg2']}`;
}

interface Name extends FnOf<[{ name: string }]> {
  result: [this['arg1']['name'], this['arg1']];
}

interface Pushed extends FnOf<[readonly unknown[], unknown, string?]> {
  result: [...this['arg1'], this['arg2']];
}

interface Joined extends FnOf<string[]> {
  result: `${this['arg1']}${this['arg3']}${this['args']['length']}`;
}

interface Holds extends FnOf<[string]> {
  result: true;
}

interface Before extends FnOf<[string, string]> {
  result: true;
}

type NoString<At extends number = 1> = Failure<`FnOf: expected a string as argument ${At}, got a number`>;

const shout = mirror<Shout>((text) => text.toUpperCase());
const append = mirror<Append>((text, n) => text + n.toFixed());

test('the arguments arrive exactly as they were given', () => {
  check<Apply<Shout, 'a'>>()(shout('a'), 'A');
  check<Transform<['a', 'b'], Shout>>()(transform(['a', 'b'], shout), ['A', 'B']);
  check<Fold<[1, 2], '', Append>>()(fold([1, 2], '', append), '12');
  check<Apply<lazy.Repeat<Shout, 2>, 'a'>>()(lazy.repeat(shout, 2)('a'), ['A', 'A']);
  same<Apply<Name, { name: 'x'; id: 1 }>, ['x', { name: 'x'; id: 1 }]>();
  same<Apply<Pushed, [1], 2>, [1, 2]>();
  same<Apply<Joined, 'a', 'b', 'c'>, 'ac3'>();
  same<Apply<Shout, 'a', 'ignored'>, 'A'>();
  same<Apply<Shout, 'a' | 'b'>, 'A' | 'B'>();
});

test('a wrong argument is a failure that names its position', () => {
  same<Apply<Shout, 1>, NoString>();
  same<Apply<Shout, 'a' | 1>, NoString>();
  same<Apply<Append, 'a', 'b'>, Failure<'FnOf: expected a number as argument 2, got a string'>>();
  same<Apply<Append, 'a'>, Failure<'_2: the lambda was given no argument 2'>>();
  same<Apply<Name, { id: 1 }>, Failure<'FnOf: expected the declared type as argument 1, got an object'>>();
  same<Apply<Joined, 'a', 'b', 3>, NoString<3>>();
  same<Apply<Pushed, [], 0, 3>, Failure<'FnOf: expected the declared type as argument 3, got a number'>>();
});

test('whatever calls it checks the arguments', () => {
  same<Transform<['a', 1], Shout>, NoString>();
  same<Fold<[1], 0, Append>, NoString>();
  same<t.Filter<[1], Holds>, NoString>();
  same<t.IndexIf<[1], Holds>, NoString>();
  same<t.AllOf<[1], Holds>, NoString>();
  same<t.FlatMap<[1], Shout>, NoString>();
  same<t.GroupBy<[1], Shout>, NoString>();
  same<t.ZipWith<[1], [1], Append>, NoString>();
  same<t.Sort<[1, 2], Before>, NoString>();
  same<t.UniqueAdjacent<[1, 2], Before>, NoString>();
  same<t.MinElement<[1, 2], Before>, NoString>();
  same<t.MaxElement<[1, 2], Before>, NoString>();
  same<Apply<lazy.Repeat<Shout, 2>, 1>, NoString>();
  same<t.Pipe<1, [Shout]>, NoString>();
  same<t.Invoke<Shout, [1]>, NoString>();
  same<t.record.MapValues<{ a: 1 }, Shout>, NoString>();
  same<t.union.Transform<1, Shout>, NoString>();
  same<Apply<t.Compose<[Shout]>, 1>, NoString>();
  same<Apply<lazy.Transform<_1, Shout>, [1]>, NoString>();
  same<Apply<lazy.Apply<Shout, _1>, 1>, NoString>();
  same<Apply<lazy.OrElse<Shout, 0>, 1>, 0>();
});

test('among values, a wide argument is presumed to fit', () => {
  declared<'A'>()(shout('a' as 'a' | 1), 'A');
  declared<Uppercase<string>>()(shout('a' as unknown), 'A');
  const wrongly = () => lazy.repeat(shout, 2)(1);
  same<ReturnType<typeof wrongly>, NoString>();
  void wrongly;
});

test('mirror types the parameters, and checks the result', () => {
  // @ts-expect-error -- the parameter is a string
  mirror<Shout>((n: number) => `${n}`);
  // @ts-expect-error -- no string
  mirror<Shout>((text) => text.length);
  const loud = mirror<Shout>((text) => (text === '' ? fail('nothing to shout') : text.toUpperCase()));
  throws(() => loud(''), 'nothing to shout');
});

test('an optional argument that is left out is undefined', () => {
  interface Seen extends FnOf<[string, number?]> {
    result: [this['arg2'], this['args']['length']];
  }
  const seen = mirror<Seen>((...args) => [args[1], args.length]);
  check<Apply<Seen, 'a'>>()(seen('a'), [undefined, 1]);
  check<Apply<Seen, 'a', 7>>()(seen('a', 7), [7, 2]);
});
