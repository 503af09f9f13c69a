import { expect, test } from 'vitest';
import { compileEverywhere, compiles, compileTimeout, sameType } from '../support/compile.js';

const imports = "import type { Failure, PushBack, PushFront, RangeC, record, union } from 'typefold';";

const numbers = (count: number) => Array.from({ length: count }, (_, at) => at);

test(
  'a path ends at an object of the platform',
  async () => {
    const source = [
      imports,
      sameType('record.Paths<{ title: string; anchor: HTMLElement }>', "('title' | 'anchor')[]"),
      sameType(
        'record.Paths<{ page: { root: Document; url: URL } }>',
        "('page' | 'page.root' | 'page.url')[]",
      ),
      sameType('record.PartialDeep<{ anchor: HTMLElement }>', '{ anchor?: HTMLElement }'),
    ];
    const options = { lib: ['es2023', 'dom'] };
    expect(await compileEverywhere(source.join('\n'), { options })).toStrictEqual({
      '5.4': [],
      6: [],
      7: [],
    });
  },
  compileTimeout,
);

test(
  'a type with too many paths fails and names the limit',
  () =>
    compiles([
      imports,
      // Ten keys at each of six levels make 1,111,110 paths.
      `interface Web { ${numbers(10)
        .map((at) => `k${at}: Web`)
        .join('; ')} }`,
      sameType('record.Paths<Web>', "Failure<'record.Paths: a type has at most 100,000 paths'>"),
      sameType('record.Paths<Web, 1>', '(keyof Web)[]'),
    ]),
  compileTimeout,
);

test(
  'ToSequence lists 500 members and refuses 600',
  () =>
    compiles([
      imports,
      `type Most = ${numbers(500).join(' | ')};`,
      `type TooMany = ${numbers(600).join(' | ')};`,
      sameType("union.ToSequence<Most>['length']", '500'),
      sameType('union.ToSequence<Most>[number]', 'Most'),
      sameType(
        'union.ToSequence<TooMany>',
        "Failure<'union.ToSequence: the union has more than 500 members'>",
      ),
    ]),
  compileTimeout,
);

test(
  'pushing onto the longest tuple fails and names the limit',
  () =>
    compiles([
      imports,
      sameType(
        'PushFront<[...RangeC<0, 9998>, ...0[]], 0>',
        "Failure<'PushFront: a tuple type holds at most 9,999 elements'>",
      ),
      sameType(
        'PushBack<[...RangeC<0, 9998>, ...0[]], 0>',
        "Failure<'PushBack: a tuple type holds at most 9,999 elements'>",
      ),
    ]),
  compileTimeout,
);
