import { range } from './inputs.js';
import type { Workload } from './workload.js';

type Nested = string | Nested[];

const spelled = (item: Nested): string => (typeof item === 'string' ? item : `[${item.map(spelled).join()}]`);

const sampleOf = (expected: Nested) => ({ input: spelled(expected), expected });

const solutions: Workload['solutions'] = {
  typefold: {
    setup: `import type * as p from 'typefold/parse';
      type Lists = p.Grammar<{
        item: p.OneOf<[p.Identifier, p.Rule<'list'>]>;
        list: p.Between<'[', p.SeparatedBy<p.Rule<'item'>, ','>, ']'>;
      }, 'list'>;`,
    answer: 'p.Parse<Lists, Input>',
  },
  // It is spared the empty list, which no sample has.
  '@sinclair/parsebox': {
    imports: 'Static as S',
    setup: `type Seconds<Pairs extends unknown[][]> = { [At in keyof Pairs]: Pairs[At][1] };
      interface Items extends S.IMapping {
        output: this['input'] extends ['[', infer First, infer Later extends unknown[][], ']'] ? [First, ...Seconds<Later>] : never;
      }
      type Item = S.Union<[S.Ident, List]>;
      type List = S.Tuple<[S.Const<'['>, Item, S.Array<S.Tuple<[S.Const<','>, Item]>>, S.Const<']'>], Items>;`,
    answer: 'S.Parse<List, Input>[0]',
  },
};

export const parseList: Workload = {
  name: 'parse-list',
  summary: 'A list of identifiers, read by a grammar of nested lists',
  // The names have one length, so that the text grows as the list does.
  sample: (size, from = 0) => sampleOf(range(size).map((at) => `n${String(from + at).padStart(4, '0')}`)),
  growsOver: [100, 1000],
  solutions,
};

export const parseNested: Workload = {
  name: 'parse-nested',
  summary: 'An identifier inside as many lists, read by the same grammar',
  sample: (size) => sampleOf(range(size).reduce<Nested>((inner) => [inner], 'a')),
  onlySize: 10,
  solutions,
};
