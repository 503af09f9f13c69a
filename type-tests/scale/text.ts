// Every text operation on 5,000 characters, and the tuple limit.
import type { Failure, text } from 'typefold';
import { same } from '../../tests/support/check.js';

type Long = text.Repeat<'aB_é😀', 1000>;
type Spaces = text.Repeat<' ', 2500>;
type TooMany<Name extends string> = Failure<`text.${Name}: a tuple type holds at most 9,999 elements`>;

same<text.Length<Long>, 5000>();
same<text.Join<text.Chars<Long>, ''>, Long>();
same<text.Join<text.Split<Long, '_'>, '_'>, Long>();
same<text.Slice<Long, 5, -5>, text.Repeat<'aB_é😀', 998>>();
same<text.Replace<Long, '_', ''>, text.Repeat<'aBé😀', 1000>>();
same<text.Replace<Spaces, '', ' '>, text.Repeat<' ', 5001>>();
same<text.Trim<`${Spaces}a${Spaces}`>, 'a'>();
same<text.TrimStart<Long, 'aB_é😀'>, ''>();
same<text.TrimEnd<`a${Spaces}${Spaces}`>, 'a'>();
same<
  [text.StartsWith<Long, 'aB'>, text.EndsWith<Long, '😀'>, text.Includes<Long, 'x'>],
  [true, true, false]
>();
same<text.Compare<text.Concat<Long, 'a'>, text.Concat<Long, 'b'>>, -1>();
same<text.Lower<text.Upper<Long>>, text.Repeat<'ab_é😀', 1000>>();
same<text.Uncapitalize<text.Capitalize<text.ToString<Long>>>, Long>();
same<text.CamelCase<Long>, text.Repeat<'aBÉ😀', 1000>>();
same<text.SnakeCase<Long>, text.Repeat<'a_b_é😀', 1000>>();
same<text.KebabCase<Long>, text.Repeat<'a-b-é😀', 1000>>();
same<text.PascalCase<Long>, `A${text.Slice<text.CamelCase<Long>, 1>}`>();
same<text.ConstantCase<Long>, text.Repeat<'A_B_É😀', 1000>>();
same<text.Words<Long>['length'], 2001>();
same<text.ReplaceFirst<`${Long}!`, '!', ''>, Long>();
same<text.IndexOf<`${Long}!`, '!'>, 5000>();
same<text.ToNumber<`${Spaces}1${Spaces}`>, 1>();

same<text.Split<text.Repeat<',', 9998>, ','>['length'], 9999>();
same<text.Split<text.Repeat<',', 9999>, ','>, TooMany<'Split'>>();
same<text.Chars<text.Repeat<'a', 9999>>['length'], 9999>();
same<text.Chars<text.Repeat<'a', 10_000>>, TooMany<'Chars'>>();
same<text.Slice<text.Repeat<'a', 10_000>, 1>, TooMany<'Slice'>>();
same<text.Length<text.Repeat<'a', 10_000>>, 10_000>();

type Huge = text.Repeat<'aaaaaaaaaa', 20_000>;
type PastLimit<
  Name extends string,
  Counted extends string,
> = Failure<`text.${Name}: a type reads at most 99,999 ${Counted}`>;

same<text.Length<Huge>, PastLimit<'Length', 'characters'>>();
same<text.SnakeCase<text.Repeat<'a', 99_999>>, text.Repeat<'a', 99_999>>();
same<text.SnakeCase<Huge>, PastLimit<'SnakeCase', 'characters'>>();
same<text.Replace<text.Repeat<'aa', 50_001>, 'a', ''>, PastLimit<'Replace', 'parts'>>();
same<ReturnType<typeof text.length<Huge>>, number>();
same<ReturnType<typeof text.camelCase<Huge>>, string>();
// The limit is on steps, so a long text that needs few is read.
same<text.Trim<` ${Huge} `>, Huge>();
same<text.Compare<`b${Huge}`, Huge>, 1>();
