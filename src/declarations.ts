// The types that users' emitted declarations refer to, and that no other entry point gives a name.
export type { AtBack, AtFront, Folding } from './algorithm/inserter.js';
export type { Alike, CalledOr } from './algorithm/match.js';
export type { noValue } from './container/change-key.js';
export type { FoldedArguments, Stateless } from './functional/make-fold.js';
export type { FieldOf, MethodCall } from './functional/member.js';
export type { Performed } from './functional/procedure.js';
export type { Unfusing } from './functional/unfused.js';
export type { Condition } from './kernel/condition.js';
export type { Checked, Failed, FailureOr, Survivors } from './kernel/failure.js';
export type { FirstFailureOr } from './kernel/first-failure.js';
export type { AsGiven, Bounded } from './kernel/generic.js';
export type { NestedView } from './kernel/nested-view.js';
export type { AnySequence, PresumedOperand } from './kernel/presumed.js';
export type { Elements, Spread } from './kernel/read.js';
export type { Held } from './kernel/shape.js';
export type { Concatenated } from './kernel/splice.js';
export type { Tuple } from './kernel/value.js';
export type { ApplyBuilder, Callee, CallWithEach, Invoked, LazyCall } from './lambda/apply.js';
export type { Args0, ArgsFrom } from './lambda/call.js';
export type { Builder } from './lambda/form.js';
export type { Parameter, Passed } from './lambda/parameter.js';
export type { Piped } from './lambda/pipe.js';
export type { Unnamed } from './lambda/placeholder.js';
export type { Alongside, AmongValues, Within } from './lambda/scope.js';
export type { Forced } from './logic/branch.js';
export type { NoCase } from './logic/cond.js';
export type { Opposite } from './logic/connectives.js';
export type { IsExact } from './logic/exact.js';
export type { CreateBuilder, CreatedAmongValues, Creating } from './record/create.js';
export type { PushFront as WithFront } from './sequence/push.js';

// In a module that does not import a namespace, the compiler cannot name the types inside it.
export type { Create as RecordCreate } from './record/create.js';
export type {
  Entries as RecordEntries,
  Keys as RecordKeys,
  Values as RecordValues,
  LazyKeys as LazyRecordKeys,
  LazyValues as LazyRecordValues,
  LazyEntries as LazyRecordEntries,
} from './record/entries.js';
export type {
  FromEntries as RecordFromEntries,
  LazyFromEntries as LazyRecordFromEntries,
} from './record/from-entries.js';
export type { Get as RecordGet, LazyGet as LazyRecordGet } from './record/get.js';
export type {
  MapKeys as RecordMapKeys,
  MapKeysDeep as RecordMapKeysDeep,
  LazyMapKeys as LazyRecordMapKeys,
  LazyMapKeysDeep as LazyRecordMapKeysDeep,
} from './record/map-keys.js';
export type {
  MapValues as RecordMapValues,
  LazyMapValues as LazyRecordMapValues,
} from './record/map-values.js';
export type { Merge as RecordMerge, LazyMerge as LazyRecordMerge } from './record/merge.js';
export type {
  Mutable as RecordMutable,
  MutableDeep as RecordMutableDeep,
  Partial as RecordPartial,
  PartialDeep as RecordPartialDeep,
  Readonly as RecordReadonly,
  ReadonlyDeep as RecordReadonlyDeep,
  Required as RecordRequired,
  RequiredDeep as RecordRequiredDeep,
} from './record/modifiers.js';
export type { Paths as RecordPaths, LazyPaths as LazyRecordPaths } from './record/paths.js';
export type {
  OmitBy as RecordOmitBy,
  PickBy as RecordPickBy,
  LazyPickBy as LazyRecordPickBy,
  LazyOmitBy as LazyRecordOmitBy,
} from './record/pick-by.js';
export type {
  Omit as RecordOmit,
  Pick as RecordPick,
  LazyPick as LazyRecordPick,
  LazyOmit as LazyRecordOmit,
} from './record/pick.js';
export type { Record as RecordRecord } from './record/record.js';
export type { Update as RecordUpdate, LazyUpdate as LazyRecordUpdate } from './record/update.js';
export type { Compare as TextCompare, LazyCompare as LazyTextCompare } from './text/compare.js';
export type { Concat as TextConcat, LazyConcat as LazyTextConcat } from './text/concat.js';
export type { Join as TextJoin, LazyJoin as LazyTextJoin } from './text/join.js';
export type { Length as TextLength, LazyLength as LazyTextLength } from './text/length.js';
export type {
  Capitalize as TextCapitalize,
  Lower as TextLower,
  Uncapitalize as TextUncapitalize,
  Upper as TextUpper,
  LazyUpper as LazyTextUpper,
  LazyLower as LazyTextLower,
  LazyCapitalize as LazyTextCapitalize,
  LazyUncapitalize as LazyTextUncapitalize,
} from './text/letter-case.js';
export type { Repeat as TextRepeat, LazyRepeat as LazyTextRepeat } from './text/repeat.js';
export type { Replace as TextReplace, LazyReplace as LazyTextReplace } from './text/replace.js';
export type {
  EndsWith as TextEndsWith,
  Includes as TextIncludes,
  StartsWith as TextStartsWith,
  LazyStartsWith as LazyTextStartsWith,
  LazyEndsWith as LazyTextEndsWith,
  LazyIncludes as LazyTextIncludes,
} from './text/search.js';
export type { Slice as TextSlice, LazySlice as LazyTextSlice } from './text/slice.js';
export type {
  Chars as TextChars,
  Split as TextSplit,
  LazySplit as LazyTextSplit,
  LazyChars as LazyTextChars,
} from './text/split.js';
export type { ToNumber as TextToNumber, LazyToNumber as LazyTextToNumber } from './text/to-number.js';
export type { ToString as TextToString, LazyToString as LazyTextToString } from './text/to-string.js';
export type {
  Trim as TextTrim,
  TrimEnd as TextTrimEnd,
  TrimStart as TextTrimStart,
  LazyTrimStart as LazyTextTrimStart,
  LazyTrimEnd as LazyTextTrimEnd,
  LazyTrim as LazyTextTrim,
} from './text/trim.js';
export type {
  CamelCase as TextCamelCase,
  KebabCase as TextKebabCase,
  SnakeCase as TextSnakeCase,
  LazyCamelCase as LazyTextCamelCase,
  LazySnakeCase as LazyTextSnakeCase,
  LazyKebabCase as LazyTextKebabCase,
} from './text/word-case.js';
export type {
  FromSequence as UnionFromSequence,
  ToIntersection as UnionToIntersection,
  ToSequence as UnionToSequence,
} from './union/convert.js';
export type { Filter as UnionFilter, RemoveIf as UnionRemoveIf } from './union/filter.js';
export type { Transform as UnionTransform } from './union/transform.js';

export type {
  LazyReverseCopyIf,
  LazyReversePartition,
  LazyReverseRemove,
  LazyReverseRemoveIf,
  LazyReverseReplace,
  LazyReverseReplaceIf,
  LazyReverseTransform,
  LazyReverseUnique,
} from './boost/reverse.js';
