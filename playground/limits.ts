/** docs/using-the-playground.md states each of these. */
export const limits = {
  runSeconds: 3,
  compileSeconds: 10,
  stepsInPass: 100,
  charactersInResult: 100_000,
  charactersInStep: 5_000,
  charactersInLog: 50_000,
  linesInLog: 500,
  charactersInLink: 30_000,
} as const;

export const formatted = (count: number): string => count.toLocaleString('en');

export function capped(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}… (cut at ${formatted(length)} characters)` : text;
}
