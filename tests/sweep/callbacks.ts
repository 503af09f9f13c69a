// Plain functions for each kind of lambda: with fewer parameters, generic, guards, and the library's own.
import { pick, type Random } from './literals.js';
import type { Literal } from './program.js';

/** Each list is for the kinds that its pattern matches. */
const named: [kinds: RegExp, ...sources: string[]][] = [
  [/=> (int|data)$/, 'app.one'],
  [/^(\S+) (\S+ )?=> \1$/, 'app.same'],
  [/^\S+ (\S+) => \1$/, 'app.second'],
  [/^(\S+) => \1\[]$/, 'app.twice'],
  [/^\S+ => data$/, 'app.boxed', 'app.twice', 'String'],
  [/^int => int$/, 't.negate', 't.abs', 'Math.sign'],
  [/^int int => int$/, 't.plus', 't.max', 'Math.min'],
  [/^\S+\[] => int$/, 't.size'],
  [/^int\[] => int$/, 't.front', 't.back', 't.sum'],
  [/^(\S+\[]) => \1$/, 't.reverse', 't.popFront', 't.unique', 't.toTuple'],
  [/^str => str$/, 't.text.upper', 't.text.trim', 't.text.camelCase'],
  [/^str => int$/, 't.text.length'],
  [/^object => object$/, 'app.same'],
  [
    /^\S+ => bool$/,
    'app.isNumber',
    'app.isText',
    'app.isPresent',
    'app.isObject',
    'Array.isArray',
    'Boolean',
  ],
  [/^data => bool$/, 'app.isDate', 'app.isMap', 't.isSequence'],
  [/^int int => bool$/, 't.less', 't.greaterEqual'],
  [/^\S+ \S+ => bool$/, 't.equalTo', 'Object.is', 'app.isNumber'],
  [/^\S+ => key$/, 'app.colourOf', 'app.levelOf', 'app.skuOf', 'String'],
];

/** These take the types of their parameters from the call. */
const inline: typeof named = [
  [/=> bool$/, '() => true', '(x) => Boolean(x)'],
  [/^int( \S+)? => int$/, '(n) => n % 7', '(n) => n'],
  [/^int int => int$/, '(a, b) => (a + b) % 7'],
  [/^int int => bool$/, '(a, b) => a < b'],
  [/^\S+\[] => int$/, '(xs) => t.size(xs)'],
  [/^(\S+) => \1\[]$/, '(x) => [x]', '() => []'],
  [/^\S+ => data$/, '(x) => x', '(x) => ({ b: x })'],
  [/^(int|str)( \S+)? => str$/, '(x) => `${x}!`'],
  [/^\S+ => key$/, '(x) => typeof x', '(x) => String(x).length'],
];

/** A plain function for a lambda of this kind, if there is one. */
export function plainCallback(random: Random, kind: string, isInContext: boolean): Literal | undefined {
  const lists = isInContext ? [...named, ...inline] : named;
  const sources = lists.flatMap(([kinds, ...each]) => (kinds.test(kind) ? each : []));
  return sources.length > 0 ?
      { kind, value: undefined, source: pick(random, sources), exact: false }
    : undefined;
}
