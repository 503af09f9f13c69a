import { inspect } from 'node:util';
import {
  adaptAssocStruct,
  adaptAssocStructNamed,
  adaptStruct,
  adaptStructNamed,
  assign,
  at,
  back,
  begin,
  categoryOf,
  deref,
  end,
  front,
  next,
  prior,
  reverse,
  size,
  toTuple,
  type Adapted,
  type AdaptedAssoc,
  type At,
  type Begin,
  type CategoryOf,
  type Deref,
  type End,
  type Failure,
  type Prior,
  type Reverse,
  type Size,
  type ToTuple,
} from 'typefold';
import { expect, test } from 'vitest';
import { check, declared, same, throws, wide, wrong, type Untyped } from '../support/check.js';

interface Employee {
  name: string;
  age: number;
  nickname?: string;
}

const ada = (): Employee => ({ name: 'Ada', age: 36 });
const asSequence = adaptStruct<Employee>()('name', 'age');
type AsSequence = Adapted<Employee, ['name', 'age']>;

const unchangeable = 'Assign: the element cannot be changed';

test('the members come in the order given, with their own types', () => {
  const reversed = adaptStruct<Employee>()('nickname', 'age', 'name')(ada());
  same<typeof reversed, Adapted<Employee, ['nickname', 'age', 'name']>>();
  wide<ToTuple<typeof reversed>, [string | undefined, number, string]>()(toTuple(reversed), [
    undefined,
    36,
    'Ada',
  ]);
  check<ToTuple<Adapted<Employee, []>>>()(toTuple(adaptStruct<Employee>()()(ada())), []);
});

test('it is a random-access sequence', () => {
  const employee = asSequence(ada());
  check<Size<AsSequence>>()(size(employee), 2);
  check<CategoryOf<Begin<AsSequence>>>()(categoryOf(begin(employee)), 'random access');
  wide<At<AsSequence, 1>, number>()(at(employee, 1), 36);
  wide<Deref<Prior<End<AsSequence>>>, number>()(deref(prior(end(employee))), 36);
  wide<Reverse<AsSequence>, [number, string]>()(reverse(employee), [36, 'Ada']);
});

test('it sees changes, and writes reach the object', () => {
  const object = ada();
  const employee = asSequence(object);
  object.name = 'Grace';
  assign(next(begin(employee)), 37);
  expect([[...employee], object]).toStrictEqual([['Grace', 37], { name: 'Grace', age: 37 }]);
  assign(begin(adaptStruct<Employee>()('nickname')(object)), 'G');
  expect(object.nickname).toBe('G');
  // @ts-expect-error -- the age is a number
  assign(next(begin(employee)), 'old');
});

test('a frozen object or a read-only property refuses a write', () => {
  const object = ada();
  const first = begin(asSequence(object));
  Object.freeze(object);
  throws(() => assign(first, 'Grace'), unchangeable);
  throws(() => assign(begin(adaptStruct<Employee>()('nickname')(object)), 'G'), unchangeable);
  const fixed = Object.defineProperty(ada(), 'name', { writable: false });
  throws(() => assign(begin(asSequence(fixed)), 'Grace'), unchangeable);
  expect([object, fixed]).toStrictEqual([ada(), ada()]);
});

test('a class instance is reached through its accessors, one member at a time', () => {
  class Square {
    #side = 2;
    areasRead = 0;
    get side() {
      return this.#side;
    }
    set side(side) {
      this.#side = side;
    }
    get area() {
      this.areasRead++;
      return this.#side ** 2;
    }
  }
  const square = new Square();
  const measures = adaptStruct<Square>()('side', 'area')(square);
  assign(begin(measures), 3);
  expect([front(measures), size(measures), square.areasRead]).toStrictEqual([3, 2, 0]);
  expect([back(measures), square.areasRead]).toStrictEqual([9, 1]);
  throws(() => assign(next(begin(measures)), 1), unchangeable);
});

test('a write hides an inherited value and leaves the prototype alone', () => {
  const base = ada();
  const heir: Employee = Object.create(base);
  assign(begin(asSequence(heir)), 'Grace');
  expect([heir.name, base.name]).toStrictEqual(['Grace', 'Ada']);
});

test('symbols and numbers are names too', () => {
  const id = Symbol('id');
  const object = { [id]: 7n, 0: 'zero' };
  declared<[bigint, string]>()(toTuple(adaptStruct<typeof object>()(id, 0)(object)), [7n, 'zero']);
});

test('a misspelt member, or a wrong type for one, does not compile', () => {
  const checked = adaptStruct<Employee, [string, number]>();
  declared<AsSequence>()(checked('name', 'age')(ada()), asSequence(ada()));
  // @ts-expect-error -- misspelt
  adaptStruct<Employee>()('nmae');
  // @ts-expect-error -- misspelt
  adaptAssocStruct<Employee>()(['nmae', 'key']);
  // @ts-expect-error -- the types are in the other order
  checked('age', 'name');
  // @ts-expect-error -- one member too few
  checked('name');
  // @ts-expect-error -- the age is no string
  adaptAssocStruct<Employee, [string]>()(['age', 'key']);
  // @ts-expect-error -- no employee
  asSequence({ name: 'Ada' });
  same<Size<Adapted<Employee, ['nmae']>>, Failure<'Adapted: there is no member nmae'>>();
});

test('one adapter serves every instance of a generic struct', () => {
  interface Pair<A, B> {
    left: A;
    right: B;
  }
  const asPair = adaptStruct<Pair<unknown, unknown>>()('left', 'right');
  const pair: Pair<1, 'x'> = { left: 1, right: 'x' };
  check<ToTuple<Adapted<Pair<1, 'x'>, ['left', 'right']>>>()(toTuple(asPair(pair)), [1, 'x']);
  declared<[string, number[]]>()(toTuple(asPair({ left: 'a', right: [1] })), ['a', [1]]);

  const adapt = <A>(object: Pair<A, A>): Adapted<Pair<A, A>, ['right']> =>
    adaptStruct<Pair<A, A>>()('right')(object);
  declared<number>()(front(adapt({ left: 1, right: 2 })), 2);
});

test('never, any, unknown and unions are one element each', () => {
  type Odd = { a: never; b: Untyped; c: unknown; d: 1 | 2 };
  same<ToTuple<Adapted<Odd, ['a', 'b', 'c', 'd']>>, [never, Untyped, unknown, 1 | 2]>();
  same<
    ToTuple<AdaptedAssoc<Odd, [['a', 1], ['b', 2], ['c', 3], ['d', 4]]>>,
    [never, Untyped, unknown, 1 | 2]
  >();
});

test('one type has several named adaptations', () => {
  const object = ada();
  const badge = adaptStructNamed<Employee>()('Badge', 'name')(object);
  const census = adaptAssocStructNamed<Employee>()('Census', ['age', 'years'])(object);
  same<typeof badge, Adapted<Employee, ['name'], 'Badge'>>();
  same<typeof census, AdaptedAssoc<Employee, [['age', 'years']], 'Census'>>();
  expect([badge, census].map((each) => inspect(each))).toStrictEqual(["Badge [ 'Ada' ]", 'Census [ 36 ]']);
});

test('it iterates and prints', () => {
  declared<(string | number)[]>()([...asSequence(ada())], ['Ada', 36]);
  expect(inspect(asSequence(ada()))).toBe("Adapted [ 'Ada', 36 ]");
});

test('wrong arguments', () => {
  throws(() => asSequence(wrong(null)), 'AdaptStruct: expected an object, got null');
  throws(() => adaptStruct<Employee>()(wrong(['name'])), 'AdaptStruct: expected a member name, got an array');
  throws(
    () => adaptStructNamed<Employee>()(wrong(1), 'name'),
    'AdaptStructNamed: expected a name, got a number',
  );
  throws(
    () => adaptAssocStruct<Employee>()(wrong('name')),
    'AdaptAssocStruct: expected a [member, key] pair, got a string',
  );
});
