import type { Attempt, Known } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import { asString, type Text } from './machinery/operand.js';
import { reworded, type CamelCased, type Reworded } from './machinery/words.js';

/**
 * The words run together, each after the first with a capital.
 * @example
 * text.CamelCase<'user_id'> // 'userId'
 * text.camelCase('user_id') // 'userId'
 */
export type CamelCase<S, In extends World = 'types'> =
  Attempt<[S] extends [never] ? Text<S, 'text.CamelCase'> : CamelCased<S, In>, S> extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? CamelCase<S>
    : string
  : never;

export function camelCase<S extends string>(text: S): CamelCase<S, 'values'> {
  return computed(reworded(asString('text.CamelCase', text), ''));
}

/**
 * The words in lower case, joined by underscores.
 * @example
 * text.SnakeCase<'parseHTML5Page'> // 'parse_html5_page'
 * text.snakeCase('parseHTML5Page') // 'parse_html5_page'
 */
export type SnakeCase<S, In extends World = 'types'> =
  Attempt<Reworded<S, '_', 'text.SnakeCase', In>, S> extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? SnakeCase<S>
    : string
  : never;

export function snakeCase<S extends string>(text: S): SnakeCase<S, 'values'> {
  return computed(reworded(asString('text.SnakeCase', text), '_'));
}

/**
 * The words in lower case, joined by hyphens.
 * @example
 * text.KebabCase<'XMLHttpRequest'> // 'xml-http-request'
 * text.kebabCase('XMLHttpRequest') // 'xml-http-request'
 */
export type KebabCase<S, In extends World = 'types'> =
  Attempt<Reworded<S, '-', 'text.KebabCase', In>, S> extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? KebabCase<S>
    : string
  : never;

export function kebabCase<S extends string>(text: S): KebabCase<S, 'values'> {
  return computed(reworded(asString('text.KebabCase', text), '-'));
}
