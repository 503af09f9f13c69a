// The part of the checklist that no ordinary value has: `any`, `never`, `unknown` and the wrong kind of argument.
import { sameType } from '../support/compile.js';
import { exactly, observed, run } from './judge.js';
import { typesOnly } from './operations.js';
import { asType, asTypeScript, type Program } from './program.js';
import { spell } from './spell.js';
import { holesFor, sample } from './samples.js';

/** What is checked, and source that compiles only if it holds. */
export type Claim = [about: string, source: string];

// An inserter shows in the algorithms that take it, and an operand inside a lambda when the lambda is applied.
const holes = holesFor('data', 'int').filter(
  ({ row }) => row.gives !== 'inserter' && !/^(FilterView<\$1, lazy|(Valid|OrElse)<lazy)/.test(row.pattern),
);

/** For the types alone, as no value has these. */
const typed = (kind: string, wide: string): Program => ({ kind, value: undefined, wide });

const failsWith = (call: Program, message: string): Claim => [
  asType(call),
  sameType(asType(call), `t.Failure<${spell(message)}>`),
];

function ran(call: Program) {
  const plain = observed(call, run(call));
  return { plain, ...run(plain) };
}

/** `any` may be the right kind of argument, so the declared type holds the value. */
export const withAnyAsInput = () =>
  holes.flatMap(({ kind, filledWith }): Claim[] => {
    const outcome = ran(filledWith({ ...sample(kind), wide: 'any' }));
    if ('error' in outcome) return [];
    const call = asTypeScript(outcome.plain);
    return [[call, `{ const value = ${call}; admits<typeof value, ${spell(outcome.value)}>(); }`]];
  });

/** Where a function refuses `null`, its type refuses that, `never` and `unknown` in the same words. */
export const withWrongKind = () =>
  holes.flatMap(({ row, kind, filledWith }) => {
    const outcome = run(filledWith({ kind, value: null }));
    const message = 'error' in outcome ? (outcome.error as Error).message : '';
    if (!message.endsWith('got null')) return [];
    // `never` is the union of no keys.
    const takesNever = kind === 'key[]' && /^record\.(Pick|Omit)</.test(row.pattern);
    return ['null', 'unknown', ...(takesNever ? [] : ['never'])].map((type) =>
      failsWith(filledWith(typed(kind, type)), message.replace(/null$/, type)),
    );
  });

/** `OrElse` is there to keep a failure from being the result. */
export const withFailureAsInput = () =>
  holes
    .filter(({ row }) => !row.pattern.startsWith('OrElse<'))
    .map(({ kind, filledWith }) => failsWith(filledWith(typed(kind, 't.Failure<"A: b">')), 'A: b'));

/** A function's arguments are computed before it looks at any of them, so a failed one comes before a wrong one. */
export const withFailureAfterWrongKind = () =>
  holes
    .filter(({ row }) => /^[\w.]+<\$1(, \$\d)+>$/.test(row.pattern) && !row.holes[0].includes('=>'))
    .flatMap(({ row, kind, filledWith }) => {
      const failed = typed(kind, 't.Failure<"A: b">');
      const call = filledWith(failed);
      if (call.args[0] === failed) return [];
      return [failsWith({ ...call, args: call.args.with(0, typed(row.holes[0], 'null')) }, 'A: b')];
    });

/** These look into their operands: they call a thunk, or compare the values that a type may have. */
const inspecting = /^(ApplyIf|EqualTo|NotEqualTo)</;

/** An element is data. With an odd type in the place of `'x'`, the result has that type in the places of `'x'`. */
export const withOddElements = () =>
  holes
    .filter(({ kind, row }) => /^data\W*$/.test(kind) && !inspecting.test(row.inRoot))
    .flatMap(({ kind, filledWith }) => {
      const outcome = ran(filledWith(kind === 'data' ? { kind, value: 'x' } : sample(kind)));
      if ('error' in outcome) return [];
      return ['any', 'never', 'unknown', '(5 | 6)', 'Date["getDay"]'].map((odd): Claim => {
        const type = asType(outcome.plain).replaceAll('"x"', odd);
        return [type, exactly(type, spell(outcome.value).replaceAll('"x"', odd))];
      });
    });

const oddTypes = [
  ...['[]', '[1]', 'readonly [1, 2]', '[a: 1, b?: 2]', '[...1[], 2]', '[1, ...2[], 3]', '[1, ...2[]]', '1[]'],
  ...['[1] | [2, 3]', '[1, 2] & { tag: 0 }', '{ readonly a?: 1 }', '(a: 1, ...b: 2[]) => 3', '"a" | "b"'],
  ...['null', 'never', 'unknown', '[any]', '[never]', '[unknown]'],
];

/** These have no function to compare with, so each is held to a definition in plain TypeScript. */
export const withTypesOnly = () =>
  Object.entries(typesOnly).flatMap(([pattern, definition]) => {
    const call = (wide: string) => ({
      kind: 'other',
      pattern: pattern.replace('$', '$$1'),
      args: [typed('other', wide)],
    });
    const agrees = (odd: string): Claim => {
      const type = asType(call(odd));
      return [type, `{ type Plain<X> = ${definition}; alike<Boxed<${type}>, Boxed<Plain<${odd}>>>(); }`];
    };
    const onAny = asType(call('any'));
    return [
      ...oddTypes.map((odd) => agrees(`(${odd})`)),
      [onAny, sameType(`t.IsFailure<${onAny}>`, 'false')] satisfies Claim,
      // The type tests answer for a failure as for any other type.
      ...(/^(Is[A-Z]\w+|Extends)</.test(pattern) ? [] : [failsWith(call('t.Failure<"A: b">'), 'A: b')]),
    ];
  });
