// For checks that have to look at files which nothing parses. They see only the plain ways to write each.

const MOCKS =
  /^(?!\s*(?:\/\/|\*)).*?\.(?:mockModule|automockModule|watchModule|mockReactComponents)\(\s*(?:import\(\s*)?['"]([^'"]+)/gm;
const IMPORTS = /^\s*(?:<script[^>]*>\s*)?import\s(?!type\s)[^'";]*?\bfrom\s*['"]([^'"]+)/gm;

/** The modules whose exports a file mocks. */
export function mockedIn(code: string): string[] {
  return Array.from(code.matchAll(MOCKS), ([, specifier = '']) => specifier);
}

/** The modules from which a script or a component imports values. */
export function importedIn(code: string): string[] {
  return Array.from(code.matchAll(IMPORTS), ([, specifier = '']) => specifier);
}
