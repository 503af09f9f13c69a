import { front } from 'typefold';
import type { Fail, Front, Validated, Value } from 'typefold';
import { test } from 'vitest';
import { declared, throws } from '../support/check.js';

type Port<S> = S extends `${number}` ? S : Fail<'Port: expected digits'>;

const port = <S extends string>(text: Validated<S, Port<S>>): S => text;
const filled = <S extends [] | Value[]>(items: Validated<S, Front<S>>): S => items;
const named = <const O>(object: Validated<O, O extends { name: string } ? O : Fail<'no name'>>): O => object;
const anything = <X>(x: Validated<X, Front<X>>): X => x;

test('the argument is inferred as usual', () => {
  declared<'80'>()(port('80'), '80');
  declared<[1, 'a']>()(filled([1, 'a']), [1, 'a']);
  declared<{ readonly name: 'x' }>()(named({ name: 'x' }), { name: 'x' });
  declared<number[]>()(anything([1]), [1]);
});

test('a failed check refuses it', () => {
  // @ts-expect-error -- no digits
  port('http');
  // @ts-expect-error -- the message is no way in
  port('Port: expected digits');
  // @ts-expect-error -- empty
  filled([]);
  // @ts-expect-error -- no name
  named({ age: 1 });
  // @ts-expect-error -- a failure itself
  throws(() => anything(front([])), 'Front: the sequence is empty');
});

test('generic callers pass, and so do arguments that may be right', () => {
  const viaPort = <S extends string>(text: S): S => port(text);
  const viaFilled = <S extends number[]>(items: S): S => filled(items);
  const checkedAgain = <S extends string>(text: Validated<S, Port<S>>): S => port<S>(text);
  declared<'1'>()(viaPort('1'), '1');
  declared<[1]>()(viaFilled<[1]>([1]), [1]);
  declared<'1'>()(checkedAgain('1'), '1');
  declared<'1' | 'x'>()(port('1' as '1' | 'x'), '1');
});
