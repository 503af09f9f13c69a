// What two copies of the package, `a` and `b`, must be able to do together. Each case ends with its result.

export const prelude = `
const double = b.lazy.times(b._1, 2);
interface Box extends b.Fn { result: [this['arg1']] }
const box = b.mirror<Box>((x) => [x]);
const list = b.makeList([1, 2]);
const set = b.makeSet([1, 2]);
const map = b.makeMap([['x', 1], ['y', 2]]);
class Point { [b.elements]() { return [3, 4] as const; } }
class Narrower extends a.TypefoldError {}
function thrownBy(compute: () => unknown) { try { compute(); } catch (error) { return error; } }
const error = thrownBy(() => b.front([]));
type Failed = b.Front<[]>;`;

const message = 'Front: the sequence is empty';

type Case = [code: string, result: unknown];

/** Calls, whose declared type is their value. */
export const calls: Case[] = [
  // Lambdas
  ['a.transform([1, 2], double)', [2, 4]],
  ['a.transform([1, 2], a.lazy.plus(double, 1))', [3, 5]],
  ['a.fold([1, 2, 3], 0, b.lazy.plus)', 6],
  ['a.apply(a.lazy.transform(a._1, double), [1, 2])', [2, 4]],
  ['a.apply(a.lazy.transform, [1, 2], double)', [2, 4]],
  ['a.pipe(1, [double, a.lazy.negate])', -2],
  ['a.apply(a.lazy.if_(b.lazy.empty(b._1), 0, b.lazy.front(a._1)), [])', 0],
  ['a.transform([1, 2], box)', [[1], [2]]],
  [
    'a.transform([1, 2], a.lazy.pushBack(box, 0))',
    [
      [1, 0],
      [2, 0],
    ],
  ],
  // Placeholders, and the other references
  ['a.lazy.minus(b._2, b._1)(3, 5)', 2],
  ['a.lazy.plus(b._3, a.lazy.plus(b._4, b._5))(1, 2, 3, 4, 5)', 12],
  ['a.lazy.minus(b._, b._)(5, 3)', 2],
  ['a.lazy.minus(a._, b._)(5, 3)', 2],
  ['a.apply(a.lazy.apply(b._1, 4), double)', 8],
  ['a.apply(a.lazy.apply(b.protect(double), a._2), 1, 4)', 8],
  ['a.apply(a.lazy.transform(a._1, b.protect(double)), [1, 2])', [2, 4]],
  ['a.apply(a.lazy.transform(a._1, a.lazy.plus(a._1, b.outer(b._2))), [1, 2], 10)', [11, 12]],
  ['a.apply(a.lazy.transform(a._1, a.lazy.apply(b.outer(b._2), a._1)), [1, 2], double)', [2, 4]],
  // Failures
  ['a.lazy.valid(b.lazy.front(b._1))([])', false],
  ['a.lazy.valid(b.lazy.front(b._1))([1])', true],
  ['a.lazy.isFailure(a.lazy.negate(b.lazy.front(b._1)))([])', true],
  ['a.lazy.messageOf(a.lazy.negate(b.lazy.front(b._1)))([])', message],
  // Containers
  ['a.toTuple(a.pushFront(list, 0))', [0, 1, 2]],
  ['b.toTuple(a.popFront(list))', [2]],
  ['a.categoryOf(a.pushFront(list, 0))', 'forward'],
  ['a.hasKey(set, 2)', true],
  ['a.toTuple(a.insertKey(set, 3))', [1, 2, 3]],
  ['a.toTuple(a.eraseKey(set, 1))', [2]],
  ["a.atKey(map, 'y')", 2],
  ["b.values(a.insertKey(map, 'z', 3))", [1, 2, 3]],
  ["a.toTuple(a.eraseKey(map, 'x'))", [['y', 2]]],
  ["a.lazy.valid(a.lazy.insertKey(a._1, 'z'))(map)", false],
  ['a.lazy.valid(a.lazy.insertKey(a._1, 3, 4))(set)', false],
  ['a.equal(set, a.makeSet([1, 2]))', true],
  // Views
  ['a.toTuple(b.reverseView([1, 2]))', [2, 1]],
  ['b.toTuple(a.transformView(b.filterView([1, 2, 3], a.lazy.greater(a._1, 1)), double))', [4, 6]],
  ['a.front(b.transformView([[1], []], b.lazy.front))', 1],
  ['a.anyOf(b.transformView([[1], []], b.lazy.front), a.lazy.equalTo(a._1, 1))', true],
  // Iterators
  ['a.deref(a.next(b.begin([1, 2])))', 2],
  ['a.distance(b.begin(list), a.end(list))', 2],
  ['a.equalTo(b.begin(list), a.begin(list))', true],
  ['a.toTuple(a.iteratorRange(b.next(b.begin(list)), a.end(list)))', [2]],
  ['a.keyOf(b.begin(map))', 'x'],
  // Inserters
  ['a.copy([1, 2], b.backInserter([0]))', [0, 1, 2]],
  ['a.transform([1, 2], double, b.frontInserter([0]))', [4, 2, 0]],
  ['a.copy([1, 2], b.inserter(0, a.lazy.plus))', 3],
  // A user's own sequence
  ['a.reverse(new Point())', [4, 3]],
];

export const types: Case[] = [
  ['a.Transform<[1, 2], a.lazy.Plus<b.lazy.Times<b._1, 2>, 1>>', [3, 5]],
  ['a.Transform<[1, 2], Box>', [[1], [2]]],
  ['a.Apply<a.lazy.Minus<b._, a._>, 5, 3>', 2],
  ['a.Apply<a.lazy.Apply<b.Protect<b.lazy.Negate>, a._2>, 1, 4>', -4],
  ['a.Apply<a.lazy.Transform<a._1, a.lazy.Plus<a._1, b.Outer<b._2>>>, [1, 2], 10>', [11, 12]],
  ['a.IsFailure<Failed>', true],
  ['a.MessageOf<Failed>', message],
  ['b.MessageOf<a.Plus<Failed, 1>>', message],
  ['a.MessageOf<a.Transform<[[1], []], b.lazy.Front>>', message],
  ['a.Valid<b.lazy.Front<[]>>', false],
  ['a.ToTuple<a.PushFront<b.List<[2]>, 1>>', [1, 2]],
  ['a.ToTuple<a.EraseKey<b.MakeSet<[1, 2]>, 1>>', [2]],
  ["a.AtKey<a.InsertKey<b.MakeMap<[['x', 1]]>, 'y', 2>, 'y'>", 2],
  ['a.ToTuple<b.ReverseView<[1, 2]>>', [2, 1]],
  ['a.Deref<a.Next<b.Begin<[1, 2]>>>', 2],
  ['a.Copy<[1, 2], b.BackInserter<[0]>>', [0, 1, 2]],
  ['a.Size<Point>', 2],
];

/** What only a run can tell. */
export const values: Case[] = [
  ['a.elements === b.elements', true],
  ['error instanceof a.TypefoldError', true],
  ['thrownBy(() => a.front([])) instanceof b.TypefoldError', true],
  ['new Error() instanceof a.TypefoldError', false],
  ['error instanceof Narrower', false],
  ['a.isFailure(error) && a.messageOf(error)', message],
];
