import type { WithOwnBound } from '../kernel/operation/bound.js';
import type { ParsersByName } from './machinery/node.js';

/**
 * Reads the rule `Start` of `Rules`, an object of parsers that refer to each other by {@link Rule}.
 * @example
 * Parse<Grammar<{ list: Between<'[', Many<Rule<'list'>>, ']'> }, 'list'>, '[[][]]'> // [[], []]
 * parse(grammar({ list: between('[', many(rule('list')), ']') }, 'list'), '[[][]]') // [[], []]
 */
export interface Grammar<Rules, Start extends string> {
  readonly kind: 'grammar';
  readonly rules: Rules;
  readonly text: Start;
}

export function grammar<Rules extends ParsersByName, Start extends string>(
  rules: Rules,
  start: Start,
): Grammar<Rules, Start> {
  return { kind: 'grammar', rules, text: start };
}

/**
 * Reads the rule of that name in the nearest {@link Grammar} around it. Fails if there is none, or if the rule comes back
 * to itself without reading anything. `Result` is the type of a recursive rule on a wide `string`, and what a plain
 * callback is given for it. A `Result` that does not hold all that the rule gives is ignored on a wide `string`.
 * @example
 * Parse<Grammar<{ n: Integer; pair: Seq<[Rule<'n'>, ',', Rule<'n'>]> }, 'pair'>, '1,2'> // [1, ',', 2]
 * parse(grammar({ n: integer, start: rule<'n', number>('n') }, 'start'), '1') // 1
 */
export interface Rule<Name extends string, Result = unknown> {
  readonly kind: 'rule';
  readonly text: Name;
  readonly '~result'?: [Result];
}

export function rule<Name extends string, Result = unknown>(name: Name): Rule<Name, WithOwnBound<Result>> {
  return { kind: 'rule', text: name };
}
