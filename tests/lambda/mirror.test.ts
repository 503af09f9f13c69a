import {
  _2,
  lazy,
  mirror,
  transform,
  type Apply,
  type Fn,
  type Greater,
  type If,
  type Times,
  type Transform,
} from 'typefold';
import { describe, test } from 'vitest';
import { check, throws } from '../support/check.js';

interface Box extends Fn {
  result: [this['arg1']];
}

interface Sides<Left, Right> {
  left: Left;
  right: Right;
}

interface Swap extends Fn {
  result: Sides<this['arg2'], this['arg1']>;
}

interface IsText extends Fn {
  result: this['arg1'] extends string ? true : false;
}

interface Shout extends Fn {
  result: this['arg1'] extends string ? `${this['arg1']}!` : never;
}

interface Double extends Fn {
  result: Times<this['arg1'], 2>;
}

describe('mirror', () => {
  test('gives a metafunction a function with its exact result', () => {
    check<Apply<Swap, 1, 2>>()(mirror<Swap>((a, b) => ({ left: b, right: a }))(1, 2), { left: 2, right: 1 });
    check<Apply<IsText, 'a'>>()(mirror<IsText>((x) => typeof x === 'string')('a'), true);
    check<Apply<Shout, 'a'>>()(mirror<Shout>((x: string) => `${x}!`)('a'), 'a!');
    check<Apply<Double, 4>>()(mirror<Double>((x: number) => x * 2)(4), 8);
  });

  test('makes a lambda that algorithms and lazy forms take', () => {
    const box = mirror<Box>((x) => [x]);
    check<Transform<[1, 2], Box>>()(transform([1, 2], box), [[1], [2]]);
    check<Apply<lazy.PushBack<Box, _2>, 1, 2>>()(lazy.pushBack(box, _2)(1, 2), [1, 2]);
  });

  test('does not compile with a function of the wrong shape', () => {
    // @ts-expect-error -- one element too many
    mirror<Box>((x) => [x, x]);
    // @ts-expect-error -- no tuple
    mirror<Box>((x) => x);
    // @ts-expect-error -- a member is missing
    mirror<Swap>((a) => ({ right: a }));
    // @ts-expect-error -- no boolean
    mirror<IsText>((x) => typeof x);
    // @ts-expect-error -- no string
    mirror<Shout>((x: string) => x.length);
    // @ts-expect-error -- no number
    mirror<Double>((x: number) => `${x}`);
    // @ts-expect-error -- no function
    throws(() => mirror<Box>(5), 'mirror: expected a function, got a number');
  });
});

test('a metafunction that gives one of its arguments can be mirrored', () => {
  interface Greatest extends Fn {
    result: If<Greater<this['arg2'], this['arg1']>, this['arg2'], this['arg1']>;
  }
  const greatest = mirror<Greatest>((a: number, b: number) => Math.max(a, b));
  check<Apply<Greatest, 1, 2>>()(greatest(1, 2), 2);
});

test('a function that gives a plain string mirrors a string mapping or a template', () => {
  interface Upper extends Fn {
    result: Uppercase<this['arg1'] & string>;
  }
  interface Getter extends Fn {
    result: `get${Capitalize<this['arg1'] & string>}`;
  }
  interface Cases extends Fn {
    result: Sides<[Lowercase<this['arg1'] & string>], Record<'first', Uncapitalize<this['arg1'] & string>>>;
  }
  check<Apply<Upper, 'a'>>()(mirror<Upper>((s: string) => s.toUpperCase())('a'), 'A');
  check<Apply<Getter, 'a'>>()(mirror<Getter>((s: string) => 'get' + s.toUpperCase())('a'), 'getA');
  mirror<Cases>((s: string) => ({ left: [s.toLowerCase()], right: { first: s } }));
  // @ts-expect-error -- no string
  mirror<Upper>((s: string) => s.length);
  // @ts-expect-error -- one element too many
  mirror<Cases>((s: string) => ({ left: [s, s], right: { first: s } }));
});
