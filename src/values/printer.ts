/** The most characters that one value takes in a message. */
export const VALUE_LIMIT = 20_000;
const DEPTH_LIMIT = 100;
export const CUT = '>CUT<';

/** One line of output, which stops growing at the size limit. */
export class Printer {
  text = '';
  /** The text shows all that there is: nothing was cut, left out or unreadable. */
  whole = true;
  full = false;

  constructor(private readonly ancestors: unknown[] = []) {}

  write(text: string): void {
    if (this.full) return;
    const room = VALUE_LIMIT - this.text.length;
    if (text.length <= room) {
      this.text += text;
      return;
    }
    this.text += text.slice(0, room).replace(/[\ud800-\udbff]$/, '') + CUT;
    this.full = true;
    this.whole = false;
  }

  /** Writes what stands in for something that cannot be shown. */
  writeGap(mark: string): void {
    this.whole = false;
    this.write(mark);
  }

  writeEach<Item>(items: Iterable<Item>, separator: string, writeItem: (item: Item) => void): void {
    let first = true;
    for (const item of items) {
      if (this.full) return;
      if (!first) this.write(separator);
      first = false;
      writeItem(item);
    }
  }

  /** The text of a part that someone else puts in place. */
  aside(writePart: (printer: Printer) => void): string {
    const printer = new Printer(this.ancestors);
    writePart(printer);
    this.whole &&= printer.whole;
    return printer.text;
  }

  enter(value: object, writeInside: () => void): void {
    if (this.ancestors.includes(value)) return this.write('>CYCLOMATIC<');
    if (this.ancestors.length >= DEPTH_LIMIT) return this.writeGap(CUT);
    this.ancestors.push(value);
    try {
      writeInside();
    } catch {
      this.writeGap('>UNREADABLE<');
    }
    this.ancestors.pop();
  }
}
