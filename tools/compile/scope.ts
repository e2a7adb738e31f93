// Orders the variables of a generated scope.

/** Espruino walks a scope from its start, so the variables that the code names most are declared first. */
export function mostUsedFirst(declared: string[], code: string): string[] {
  const uses = new Map<string, number>();
  for (const [name] of code.matchAll(/[a-z]\w*/g)) uses.set(name, (uses.get(name) ?? 0) + 1);
  const usesOf = (declaration: string): number => uses.get(declaration.split('=')[0]) ?? 0;
  return declared.toSorted((a, b) => usesOf(b) - usesOf(a));
}
