import type { Attempt, Outcome } from '../kernel/outcome.js';
import { computed } from '../kernel/value.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1 } from '../lambda/placeholder.js';
import { string, type Text } from './operand.js';
import { reworded, type Reworded } from './words.js';

/**
 * The words run together, each after the first with a capital.
 * @example
 * text.CamelCase<'user_id'> // 'userId'
 * text.camelCase('user_id') // 'userId'
 */
export type CamelCase<S> =
  Attempt<Reworded<Text<S, 'text.CamelCase'>, ''>, S> extends infer Done ? Outcome<Done, string> : never;

export function camelCase<S extends string>(text: S): CamelCase<S> {
  return computed(reworded(string('text.CamelCase', text), ''));
}

export interface LazyCamelCase<in out S = _1> extends Form<[S], [string]> {
  result: CamelCase<this['operand1']>;
  rebuilt: LazyCamelCase<this['arg1']>;
}

export const lazyCamelCase: Builder<LazyCamelCase> = /* @__PURE__ */ lazily(camelCase, _1);

/**
 * The words in lower case, joined by underscores.
 * @example
 * text.SnakeCase<'parseHTML5Page'> // 'parse_html5_page'
 * text.snakeCase('parseHTML5Page') // 'parse_html5_page'
 */
export type SnakeCase<S> =
  Attempt<Reworded<Text<S, 'text.SnakeCase'>, '_'>, S> extends infer Done ? Outcome<Done, string> : never;

export function snakeCase<S extends string>(text: S): SnakeCase<S> {
  return computed(reworded(string('text.SnakeCase', text), '_'));
}

export interface LazySnakeCase<in out S = _1> extends Form<[S], [string]> {
  result: SnakeCase<this['operand1']>;
  rebuilt: LazySnakeCase<this['arg1']>;
}

export const lazySnakeCase: Builder<LazySnakeCase> = /* @__PURE__ */ lazily(snakeCase, _1);

/**
 * The words in lower case, joined by hyphens.
 * @example
 * text.KebabCase<'XMLHttpRequest'> // 'xml-http-request'
 * text.kebabCase('XMLHttpRequest') // 'xml-http-request'
 */
export type KebabCase<S> =
  Attempt<Reworded<Text<S, 'text.KebabCase'>, '-'>, S> extends infer Done ? Outcome<Done, string> : never;

export function kebabCase<S extends string>(text: S): KebabCase<S> {
  return computed(reworded(string('text.KebabCase', text), '-'));
}

export interface LazyKebabCase<in out S = _1> extends Form<[S], [string]> {
  result: KebabCase<this['operand1']>;
  rebuilt: LazyKebabCase<this['arg1']>;
}

export const lazyKebabCase: Builder<LazyKebabCase> = /* @__PURE__ */ lazily(kebabCase, _1);
