import { Runtime } from '@sinclair/parsebox';
import * as p from 'typefold/parse';
import { parseList, parseNested } from './workloads/parsing.js';

const lists = p.grammar(
  {
    item: p.oneOf([p.identifier, p.rule('list')]),
    list: p.between('[', p.separatedBy(p.rule('item'), ','), ']'),
  },
  'list',
);

const { Const, Ident, Ref, Tuple, Union } = Runtime;
const module = new Runtime.Module({
  Item: Union([Ident(), Ref('List')]),
  List: Tuple(
    [Const('['), Ref('Item'), Runtime.Array(Tuple([Const(','), Ref('Item')])), Const(']')],
    ([, first, later]) => [first, ...later.map(([, item]) => item)],
  ),
});

/** The grammar of the parsing workloads at run time. */
export const parsers = {
  typefold: (text: string): unknown => p.parse(lists, text),
  parsebox: (text: string): unknown => module.Parse('List', text)[0],
};

export const parserCases = [
  { workload: parseList, size: 10 },
  { workload: parseList, size: 100 },
  { workload: parseNested, size: 10 },
];
