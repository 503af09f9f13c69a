import type { Attempt, Known, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import { capitalized, type Upper, type WithInitial } from './letter-case.js';
import { asString, type Text } from './machinery/operand.js';
import {
  reworded,
  wordsOf,
  type CamelCased,
  type Reworded,
  type ScannedWords,
  type WordsIn,
} from './machinery/words.js';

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

/**
 * The words run together, each with a capital.
 * @example
 * text.PascalCase<'user_id'> // 'UserId'
 * text.pascalCase('user_id') // 'UserId'
 */
export type PascalCase<S, In extends World = 'types'> =
  Attempt<
    WithInitial<
      [S] extends [never] ? Text<S, 'text.PascalCase'> : CamelCased<S, In, 'text.PascalCase'>,
      'upper'
    >,
    S
  > extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? PascalCase<S>
    : string
  : never;

export function pascalCase<S extends string>(text: S): PascalCase<S, 'values'> {
  return computed(capitalized(reworded(asString('text.PascalCase', text), '')));
}

/**
 * The words in upper case, joined by underscores.
 * @example
 * text.ConstantCase<'maxRetries'> // 'MAX_RETRIES'
 * text.constantCase('maxRetries') // 'MAX_RETRIES'
 */
export type ConstantCase<S, In extends World = 'types'> =
  Attempt<Upper<Reworded<S, '_', 'text.ConstantCase', In>>, S> extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? ConstantCase<S>
    : string
  : never;

export function constantCase<S extends string>(text: S): ConstantCase<S, 'values'> {
  return computed(reworded(asString('text.ConstantCase', text), '_').toUpperCase());
}

/**
 * The words as they are written. They are what the other cases join.
 * @example
 * text.Words<'parseHTML5_page'> // ['parse', 'HTML5', 'page']
 * text.words('a-bC') // ['a', 'b', 'C']
 */
export type Words<S, In extends World = 'types'> =
  Attempt<[S] extends [never] ? ScannedWords<S, In> : WordsIn<S, In>, S> extends infer Done ?
    Outcome<Done, string[]>
  : never;

export function words<S extends string>(text: S): Words<S, 'values'> {
  return computed(wordsOf(asString('text.Words', text)));
}
