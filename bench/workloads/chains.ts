import type { Workload } from './workload.js';

/** Ten operations nested in one generic alias. In each step, `$` is the result so far. */
const chain = (
  name: string,
  imports: string,
  steps: string[],
  input: unknown,
  expected: unknown,
): Workload => ({
  name: `chain-${name}`,
  summary: `${steps.length} operations nested in a generic alias`,
  onlySize: steps.length,
  sample: () => ({ input, expected }),
  solutions: {
    typefold: {
      imports,
      program: `type Chain<S> = ${steps.reduce((inner, step) => step.replace('$', inner), 'S')};`,
      answer: 'Chain<Input>',
    },
  },
});

export const chains: readonly Workload[] = [
  chain('reverse', 'Reverse', Array<string>(10).fill('Reverse<$>'), [1, 2, 3], [1, 2, 3]),
  chain(
    'sequence',
    '_1, Concat, Filter, lazy, PopFront, PushBack, Reverse, RotateLeft, Sort, Take, Transform, Unique',
    [
      'PushBack<$, 4>',
      'Concat<$, [1, 9]>',
      'Unique<$>',
      'Sort<$>',
      'Filter<$, lazy.Less<_1, 9>>',
      'Transform<$, lazy.Plus<_1, 1>>',
      'Reverse<$>',
      'PopFront<$>',
      'RotateLeft<$, 1>',
      'Take<$, 2>',
    ],
    [3, 1, 2],
    [3, 2],
  ),
  chain(
    'text',
    'text',
    [
      'text.Trim<$>',
      'text.Lower<$>',
      `text.Replace<$, 'old', 'new'>`,
      `text.Split<$, ' '>`,
      `text.Join<$, '_'>`,
      `text.Concat<$, '_id'>`,
      'text.CamelCase<$>',
      'text.KebabCase<$>',
      'text.Slice<$, 4>',
      'text.Capitalize<$>',
    ],
    ' The OLD user ',
    'New-user-id',
  ),
  chain(
    'record',
    '_1, lazy, record',
    [
      'record.Merge<[$, { d: 4 }]>',
      `record.Omit<$, ['a']>`,
      'record.Partial<$>',
      'record.Required<$>',
      `record.Update<$, 'b.x', lazy.Negate<_1>>`,
      `record.Pick<$, ['b', 'd']>`,
      'record.MapKeys<$, lazy.text.Upper<_1>>',
      `record.Get<$, 'B'>`,
      'record.PickBy<$, lazy.Less<_1, 3>>',
      'record.MapValues<$, lazy.Plus<_1, 1>>',
    ],
    { a: 1, b: { x: 5, y: 2, z: 7 }, c: 3 },
    { x: -4, y: 3 },
  ),
  chain(
    'apply',
    '_1, Apply, ApplyIf, lazy',
    Array.from({ length: 5 }, () => [
      'Apply<lazy.Not<_1>, $>',
      'ApplyIf<$, () => true, lazy.Less<2, 1>>',
    ]).flat(),
    true,
    false,
  ),
];
