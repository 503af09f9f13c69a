import { join } from 'node:path';
import ts from 'typescript';
import { root } from './root.js';

/** What a built entry point exports, with the names in a namespace dotted. */
export function symbolsOf(entry: string): { checker: ts.TypeChecker; symbols: Map<string, ts.Symbol> } {
  const file = join(root, 'dist', `${entry}.d.ts`);
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();

  const inModule = (module: ts.Symbol, prefix: string): [string, ts.Symbol][] =>
    checker.getExportsOfModule(module).flatMap((exported): [string, ts.Symbol][] => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = prefix + exported.name;
      return symbol.flags & ts.SymbolFlags.Module ? inModule(symbol, `${name}.`) : [[name, symbol]];
    });

  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${file} is missing. Run \`npm run build\` first.`);
  return { checker, symbols: new Map(inModule(module, '')) };
}

/** The names alone, without the root's `lazy` namespace, which is an entry point of its own. */
export function exportsOf(entry: string): { types: string[]; values: string[] } {
  const symbols = [...symbolsOf(entry).symbols].filter(([name]) => !name.startsWith('lazy.'));
  const named = (kind: ts.SymbolFlags) =>
    symbols.filter(([, { flags }]) => flags & kind).map(([name]) => name);
  return { types: named(ts.SymbolFlags.Type), values: named(ts.SymbolFlags.Value) };
}
