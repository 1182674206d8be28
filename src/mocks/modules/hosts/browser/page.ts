interface Script {
  type: string;
  textContent: string;
  remove(): void;
}

interface Request {
  status: number;
  responseText: string;
  onloadend(): void;
  open(method: string, url: string): void;
  send(): void;
}

/** The parts of a browser that are used here. The rest of the runtime must not count on one, so it has no DOM types. */
interface Page {
  location: { origin: string };
  document: { createElement(tag: 'script'): Script; head: { appendChild(script: Script): Script } };
  performance: { getEntriesByType(type: 'resource'): { name: string; initiatorType: string }[] };
  HTMLScriptElement?: { supports?(type: string): boolean };
  XMLHttpRequest: new () => Request;
  __vitest_worker__?: { filepath?: string; config?: { isolate?: boolean; browser?: { isolate?: boolean } } };
}

export const page = globalThis as unknown as Page;

/** The URLs of the scripts that the page has asked for, as far as the browser has kept them. */
export function loadedScripts(): string[] {
  const entries = page.performance.getEntriesByType('resource');
  return entries.filter(({ initiatorType }) => initiatorType === 'script').map(({ name }) => name);
}
