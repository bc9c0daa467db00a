// Small preferences. With storage blocked they last only as long as the page.
type Scope = 'tab' | 'browser';

const storageOf = (scope: Scope) => (scope === 'tab' ? sessionStorage : localStorage);

export function recall(scope: Scope, name: string): string | null {
  try {
    return storageOf(scope).getItem(`solidscope.${name}`);
  } catch {
    return null;
  }
}

export function remember(scope: Scope, name: string, value: string): void {
  try {
    storageOf(scope).setItem(`solidscope.${name}`, value);
  } catch {
    // A preference is not worth a warning.
  }
}
