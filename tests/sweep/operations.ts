// Every operation that has a function, as `call: kind of result`. A hole in braces gives the kind of an argument:
// `T` is any kind of element, and `{int T => bool}` a lambda. `$1` repeats the first hole. A result marked `~` is wide
// even on literals.

const each = (names: string, args: string, gives: string) =>
  names.split(' ').map((name) => `${name}<${args}>: ${gives}`);

/** These can be written inside a lambda too, as lazy forms. */
export const everywhere = [
  'Identity<{T}>: T',
  'Apply<{int T => int}, {int}, {T}>: int',
  'Invoke<{int => int}, {int[]}>: int',
  'InvokeProcedure<{int => int}, {int[]}>: other',

  'If<{bool}, {T}, {T}>: T',
  'ApplyIf<{bool}, {T}, {T}>: T',
  'While<{count}, lazy.Less<_1, 6>, lazy.Plus<_1, 2>>: int',
  'Not<{bool}>: bool',
  ...each('And Or Xor', '{bool}, {bool}', 'bool'),

  ...each('Plus Minus Times Divides Modulus Min Max BitAnd BitOr BitXor', '{int}, {int}', 'int'),
  ...each('Plus Minus Times Divides Modulus Min Max BitAnd BitOr BitXor', '{big}, {big}', 'big'),
  ...each('Plus Minus Times Divides Modulus', '{real}, {real}', '~other'),
  ...each('Negate Abs', '{int}', 'int'),
  ...each('Negate Abs', '{big}', 'big'),
  ...each('Power ShiftLeft ShiftRight', '{int}, {count}', 'int'),
  ...each('Less LessEqual Greater GreaterEqual', '{int}, {int}', 'bool'),
  ...each('Less LessEqual Greater GreaterEqual', '{real}, {real}', 'bool'),
  'Compare<{real}, {int}>: int',
  ...each('EqualTo NotEqualTo', '{T}, {T}', 'bool'),
  ...each('Sum Product', '{int[]}', 'int'),

  'Size<{T[]}>: int',
  ...each('Empty IsSequence', '{T[]}', 'bool'),
  ...each('Front Back First Second', '{T[]}', 'T'),
  'At<{T[]}, {index}>: T',
  ...each('PushFront PushBack Intersperse Remove', '{T[]}, {T}', 'T[]'),
  ...each('PopFront PopBack Clear ToTuple Copy Reverse Unique UniqueAdjacent', '{T[]}', 'T[]'),
  ...each('Insert ReplaceAt', '{T[]}, {index}, {T}', 'T[]'),
  'InsertRange<{T[]}, {index}, {T[]}>: T[]',
  ...each('Erase Slice RotateLeft RotateRight', '{T[]}, {index}', 'T[]'),
  ...each('Erase Slice', '{T[]}, {index}, {index}', 'T[]'),
  'RangeC<{index}, {index}>: int[]',
  'RangeC<{index}, {index}, {index}>: int[]',
  'Repeat<{T}, {count}>: T[]',

  ...each('Fold ReverseFold', '{T[]}, {int}, {int T => int}', 'int'),
  ...each('Fold ReverseFold', '{T[]}, {T[]}, {T[] T => T[]}', 'T[]'),
  'ReverseFold<{int[]}, {int}, {int int => int}, {int int => int}>: int',
  ...each('IterFold ReverseIterFold', '{T[]}, [], lazy.PushBack<_1, lazy.Deref<_2>>', 'T[]'),
  'Scan<{T[]}, {int}, {int T => int}>: int[]',
  'ForEach<{T[]}, {T => int}>: other',
  'WithIndex<{count}, {index}, {int => int}>: int',

  ...each('Find FindBackward FindNotBackward', '{T[]}, {T}', 'T*'),
  ...each('FindIf FindIfBackward FindIfNotBackward', '{T[]}, {T => bool}', 'T*'),
  ...each('LowerBound UpperBound', '{int[]}, {int}', 'int*'),
  ...each('MinElement MaxElement', '{int[]}', 'int*'),
  ...each('MinElement MaxElement', '{T[]}, {T T => bool}', 'T*'),
  ...each('IndexOf Count', '{T[]}, {T}', 'int'),
  ...each('IndexIf CountIf', '{T[]}, {T => bool}', 'int'),
  'Contains<{T[]}, {T}>: bool',
  ...each('AllOf AnyOf NoneOf', '{T[]}, {T => bool}', 'bool'),
  ...each('Equal StartsWith', '{T[]}, {T[]}', 'bool'),
  'Equal<{T[]}, {T[]}, {T T => bool}>: bool',

  'Transform<{T[]}, {T => T}>: T[]',
  'Transform<{T[]}, {T => int}, {inserter}>: int[]',
  'Transform<{T[][]}, {T[] => int}>: int[]',
  'ZipWith<{T[]}, {int[]}, {T int => T}>: T[]',
  ...each('Filter RemoveIf TakeWhile DropWhile', '{T[]}, {T => bool}', 'T[]'),
  ...each('Copy Reverse Unique', '{int[]}, {inserter}', 'int[]'),
  'Replace<{T[]}, {T}, {T}>: T[]',
  'ReplaceIf<{T[]}, {T => bool}, {T}>: T[]',
  'Sort<{int[]}>: int[]',
  ...each('Sort UniqueAdjacent', '{T[]}, {T T => bool}', 'T[]'),
  'Partition<{T[]}, {T => bool}>: T[][]',
  'Concat<{T[]}, {T[]}>: T[]',
  'Flatten<{int[][]}>: int[]',
  'Flatten<{data[]}>: data[]',
  'FlatMap<{T[]}, {T => T[]}>: T[]',
  'Zip<{T[][]}>: T[][]',
  ...each('Take Drop', '{T[]}, {count}', 'T[]'),
  ...each('SplitAt Chunk Sliding', '{T[]}, {count}', 'T[][]'),
  'GroupBy<{T[]}, {T => key}>: other',
  ...each('BackInserter FrontInserter', '{int[]}', 'inserter'),
  'Inserter<{int[]}, {int[] int => int[]}>: inserter',

  ...each('Begin End', '{T[]}', 'T*'),
  ...each('Next Prior', '{T*}', 'T*'),
  'Advance<{T*}, {index}>: T*',
  'Distance<{T*}, $1>: int',
  'Deref<{T*}>: T',
  'CategoryOf<{T[]}>: str',

  'Enumerate<{T[]}>: other',
  ...each('SortBy UniqueBy', '{T[]}, {T => int}', 'T[]'),
  'SortBy<{str[]}, lazy.text.Lower<_1>>: str[]',
  ...each('IndexBy CountBy', '{T[]}, {T => int}', 'other'),
  'Combinations<{T[]}, {count}>: T[][]',

  ...each('MakeList MakeSet', '{T[]}', 'T[]'),
  'MakeMap<{entry[]}>: entry[]',
  'HasKey<{entry[]}, {key}>: bool',
  'AtKey<{entry[]}, {key}>: int',
  'InsertKey<{entry[]}, {key}, {int}>: entry[]',
  'InsertKey<{T[]}, {T}>: T[]',
  'EraseKey<{entry[]}, {key}>: entry[]',
  'Keys<{entry[]}>: str[]',
  'Values<{entry[]}>: int[]',
  'KeyOf<{entry*}>: str',
  'DerefData<{entry*}>: int',
  ...each('SetUnion SetIntersection SetDifference', '{T[]}, {T[]}', 'T[]'),

  'SingleView<{T}>: T[]',
  'ReverseView<{T[]}>: T[]',
  'JointView<{T[]}, {T[]}>: T[]',
  'FlattenView<{int[][]}>: int[]',
  'ZipView<{T[][]}>: T[][]',
  'NView<{T[]}, {index[]}>: T[]',
  'IteratorRange<{T*}, $1>: T[]',

  'text.Length<{str}>: int',
  'text.Split<{str}, {piece}>: str[]',
  'text.Chars<{str}>: str[]',
  'text.Join<{str[]}, {piece}>: str',
  'text.Join<{int[]}, {piece}>: str',
  'text.Concat<{str}, {str}>: str',
  'text.Slice<{str}, {index}>: str',
  'text.Slice<{str}, {index}, {index}>: str',
  'text.Replace<{str}, {piece}, {str}>: str',
  'text.Repeat<{str}, {count}>: str',
  ...each('text.Trim text.TrimStart text.TrimEnd', '{str}', 'str'),
  ...each('text.Trim text.TrimStart text.TrimEnd', '{str}, {piece}', 'str'),
  ...each('text.Upper text.Lower text.Capitalize text.Uncapitalize', '{str}', 'str'),
  ...each('text.CamelCase text.SnakeCase text.KebabCase text.PascalCase text.ConstantCase', '{str}', 'str'),
  'text.Words<{str}>: str[]',
  'text.ReplaceFirst<{str}, {piece}, {str}>: str',
  'text.IndexOf<{str}, {piece}>: int',
  ...each('text.StartsWith text.EndsWith text.Includes', '{str}, {piece}', 'bool'),
  'text.Compare<{str}, {str}>: int',
  'text.ToNumber<{numeral}>: int',
  'text.ToString<{real}>: str',

  'record.FromEntries<{entry[]}>: object',
  'record.Entries<{object}>: ~entry[]',
  'record.Keys<{object}>: ~str[]',
  'record.Values<{object}>: ~int[]',
  'record.Paths<{tree}>: ~str[]',
  'record.MapValues<{object}, {int => T}>: tree',
  'record.MapKeys<{object}, lazy.text.Concat<_1, {piece}>>: object',
  'record.MapKeysDeep<{tree}, lazy.text.Concat<{piece}, _1>>: tree',
  ...each('record.Pick record.Omit', '{object}, {key[]}', 'object'),
  ...each('record.PickBy record.OmitBy', '{object}, lazy.Less<_1, {index}>', 'object'),
  'record.Merge<{object[]}>: object',
  'record.MergeDeep<{tree[]}>: tree',
  'record.MapValuesDeep<{tree}, lazy.Repeat<_1, 1>>: tree',
  'record.Invert<{object}>: ~tree',
  'record.LeafPaths<{tree}>: ~str[]',
  'record.Get<{tree}, {path}>: data',
  'record.Update<{tree}, {path}, {data => T}>: tree',
];

/**
 * These hold lambdas or calls in places where a lazy form would not evaluate them. Data that a lambda holds gets a row
 * to itself: were it to fail along with a later argument, the type would name the later failure.
 */
export const outsideLambdas = [
  'Apply<{T[] int => T[]}, {T[]}, {int}>: T[]',
  'Apply<{str => str}, {str}>: str',
  'Apply<{object => object}, {object}>: object',
  'Apply<lazy.Transform<_1, lazy.Plus<_1, Outer<_2>>>, {int[]}, {int}>: int[]',
  'Apply<lazy.Apply<Protect<lazy.Negate<_1>>, _1>, {int}>: int',
  'Apply<Always<{T}>>: T',
  'Apply<BindFront<{int int => int}, {int[]}>, 4, 5>: int',
  'Apply<BindFront<{int int => int}, [6]>, {int}, {int}>: int',
  'Apply<BindBack<{int int => int}, {int[]}>, 4, 5>: int',
  'Apply<BindBack<{int int => int}, [6]>, {int}, {int}>: int',
  'Apply<Compose<[{int => T}, {T => int}]>, {T}>: T',
  'Pipe<{T}, [{T => int}, {int => T}]>: T',
  'Apply<lazy.Cond<[[{int => bool}, {int => T}]], {int => T}>, {int}>: T',
  'Cond<[[{bool}, 1]]>: int',
  'Cond<[[{bool}, 1]], 2>: int',
  'Cond<[[Less<1, 0>, 1]], {int}>: int',
  'OrElse<{ => T}, {T}>: T',
  'OrElse<lazy.Divides<6, {int}>, 0>: int',
  'Apply<lazy.OrElse<{int => T}, {int => T}>, {int}>: T',
  'OrElse<lazy.Fail<{str}>, 0>: int',
  'Valid<{ => T}>: bool',
  'Valid<lazy.Divides<1, lazy.Minus<{real}, 0.5>>>: ~bool',
  'Apply<lazy.IsFailure<{int => T}>, {int}>: bool',
  'Apply<lazy.MessageOf<lazy.Divides<_1, 0>>, {count}>: str',

  'CartesianProduct<[{T[]}, {T[]}]>: T[][]',
  'PowerSet<Take<{T[]}, 3>>: T[][]',
  'Permutations<Take<{T[]}, 3>>: T[][]',
  'record.Get<{tree}, [{key}, {key}]>: data',
  'record.Update<{tree}, [{key}], {data => T}>: tree',
  'Distance<Begin<{T[]}>, Find<$1, {T}>>: int',
  'Erase<{T[]}, Find<$1, {T}>, End<$1>>: T[]',
  'IteratorRange<Find<{T[]}, {T}>, End<$1>>: T[]',
  'ToTuple<FilterView<{T[]}, {T => bool}>>: T[]',
  'ToTuple<TransformView<{T[]}, {T => T}>>: T[]',
  'FilterView<{int[]}, lazy.Less<_1, {index}>>: int[]',
  'TransformView<{int[]}, lazy.Negate<_1>>: int[]',
  // These may fail part of the way, which a reader that stops early does not see.
  'TransformView<{int[]}, lazy.At<[1, 2, 3], _1>>: int[]',
  'FilterView<{int[]}, lazy.Less<lazy.At<[1, 2, 3], _1>, 3>>: int[]',
  'HasKey<MakeSet<{T[]}>, {T}>: bool',
  'EraseKey<MakeSet<{T[]}>, {T}>: T[]',

  'Apply<Fused<{int => int}>, {int[]}>: int',
  'Apply<FusedProcedure<{int => int}>, {int[]}>: other',
  'Apply<Unfused<{T[] => int}>, {T}, {T}>: int',
  'Invoke<MakeFold<{int int => int}>, {int[]}>: int',
  'Invoke<MakeReverseFold<{int int => int}, {int}>, [4, 5]>: int',
  'Invoke<MakeReverseFold<{int T => int}, 6>, {T[]}>: int',
  'record.Create<[_2, lazy.Negate<_1>], {int}, {int}>: int[]',
];

/** Each name in typefold/boost takes the arguments of a root operation, and so borrows its last row. */
export const boostSpellings: Record<string, string[]> = {
  If: ['IfC'],
  ApplyIf: ['EvalIf', 'EvalIfC'],
  Times: ['Multiplies'],
  At: ['AtC'],
  Advance: ['AdvanceC'],
  Deref: ['ValueOf'],
  DerefData: ['ValueOfData'],
  CategoryOf: ['IteratorCategory'],
  Fold: ['Accumulate'],
  Transform: ['ReverseTransform'],
  Filter: ['CopyIf', 'FilterIf', 'ReverseCopyIf'],
  Remove: ['ReverseRemove'],
  RemoveIf: ['ReverseRemoveIf'],
  Replace: ['ReverseReplace'],
  ReplaceIf: ['ReverseReplaceIf'],
  Reverse: ['ReverseCopy'],
  UniqueAdjacent: ['ReverseUnique'],
  Partition: ['StablePartition', 'ReversePartition', 'ReverseStablePartition'],
  Invoke: ['InvokeFunctionObject'],
  Fused: ['FusedFunctionObject', 'MakeFused', 'MakeFusedFunctionObject'],
  FusedProcedure: ['MakeFusedProcedure'],
  Unfused: ['MakeUnfused'],
};

/** These change their input or call the user's objects, so they have tests of their own. */
export const withEffects = ['assign', 'swap', 'construct', 'field', 'method', 'unfusedTyped'];

export const valuesOnly = [
  'mirror',
  'assertExact',
  'adaptStruct',
  'adaptStructNamed',
  'adaptAssocStruct',
  'adaptAssocStructNamed',
  'adaptAdt',
  'adaptAssocAdt',
];

/** A definition for each kind of argument, and otherwise a failure. */
const onFunctions = (result: string) =>
  `[X] extends [never] ? t.Failure : X extends (...args: infer P) => infer R ? ${result} : t.Failure`;

const unbranded = 'X extends { tag: 0 } ? Plain<[1, 2]> :';

/** Each with `$` for a data argument, and what it means for the argument `X`. */
export const typesOnly: Record<string, string> = {
  'IsSame<$, 1[]>': '[X, 1[]] extends [1[], X] ? true : false',
  'IsEquivalent<$, 1[]>': '[X, 1[]] extends [1[], X] ? true : false',
  'Extends<$, 1[]>': '[X] extends [1[]] ? true : false',
  'IsAny<$>': '[X, X] extends [0, 1] ? ([X] extends [never] ? false : true) : false',
  'IsNever<$>': '[X] extends [never] ? true : false',
  'IsUnknown<$>': '[unknown] extends [X] ? true : false',
  'IsUnion<$>':
    '[X] extends [(X extends unknown ? (x: X) => 0 : never) extends (x: infer All) => 0 ? All : never] ? false : true',
  'IsTuple<$>':
    '[X] extends [never] ? false : [X] extends [readonly unknown[]] ? (number extends X["length"] ? false : true) : false',
  'IsLiteral<$>':
    '[X] extends [never] ? false : [X] extends [string | number] ? (string extends X ? false : number extends X ? false : true) : false',
  ...Object.fromEntries(
    Object.entries({
      Required: 'keyof { [K in keyof X as {} extends Pick<X, K> ? never : K]: 0 }',
      Optional: 'keyof { [K in keyof X as {} extends Pick<X, K> ? K : never]: 0 }',
      Readonly: 'X extends { a?: 1 } ? "a" : never',
    }).map(([name, keys]) => [
      `record.${name}Keys<$>`,
      `[X] extends [never] ? t.Failure : X extends Function | readonly unknown[] ? t.Failure : X extends object ? ${keys} : t.Failure`,
    ]),
  ),
  'Match<$, [[[_1], [_1]], [_, 0]]>': 'X extends readonly [unknown] ? [t._1] : 0',
  'ParametersOf<$>': onFunctions('P'),
  'ResultOf<$>': onFunctions('R'),
  'MapParameters<$, _1>': onFunctions('X'),
  'MapResult<$, _1>': onFunctions('X'),
  'union.Transform<$, lazy.Repeat<_1, 1>>': 'X extends unknown ? [X] : never',
  'union.Filter<$, lazy.Extends<_1, 1[]>>': 'Extract<X, 1[]>',
  'union.RemoveIf<$, lazy.Extends<_1, 1[]>>': 'Exclude<X, 1[]>',
  'union.FromSequence<$>':
    '[X] extends [never] ? t.Failure : X extends readonly unknown[] ? X[number] : t.Failure',
  'union.ToIntersection<$>':
    '(X extends unknown ? (x: X) => 0 : never) extends (x: infer All) => 0 ? All : never',
  'union.FromSequence<union.ToSequence<$>>': 'X',
  'record.Record<"a", $>': '{ a: X }',
  ...Object.fromEntries(
    Object.entries({
      Partial: 'Partial<X>',
      Required: 'Required<X>',
      Readonly: 'Readonly<X>',
      Mutable: '{ -readonly [K in keyof X]: X[K] }',
    }).flatMap(([name, plain]) => [
      [
        `record.${name}<$>`,
        `[X] extends [never] ? t.Failure : X extends Function ? t.Failure : ${unbranded} X extends object ? ${plain} : t.Failure`,
      ],
      [
        `record.${name}Deep<$>`,
        `X extends Function ? X : ${name === 'Partial' ? '[X, 1[]] extends [1[], X] ? X :' : ''} ${unbranded} X extends object ? ${plain} : X`,
      ],
    ]),
  ),
};

/** A false one is a compile error, so they are tested in type-tests/assert.ts. */
export const assertions = [
  'Assert',
  'AssertNot',
  'AssertSame',
  'AssertEquivalent',
  'AssertExtends',
  'AssertFails',
  'AssertRelation',
];

/** The exports that are not operations. */
export const vocabulary = [
  ...['_', '_1', '_2', '_3', '_4', '_5', 'Capture', 'Failure', 'TypefoldError', 'elements'],
  ...['Fn', 'Lambda', 'Callable', 'Called', 'Operation', 'Predicate', 'Sequence', 'ElementOf', 'Value'],
  ...['FnOf', 'Validated'],
  ...['IteratorAt', 'List', 'OrderedMap', 'OrderedSet', 'Adapted', 'AdaptedAssoc', 'IteratorRangeOf'],
  ...['Filter', 'Flatten', 'Joint', 'N', 'Reverse', 'Single', 'Transform', 'Zip'].map(
    (name) => `${name}ViewOf`,
  ),
];
