/** A small application, and specs for it that type-check and pass under both Jasmine and Vitest. */

const app = {
  'format.ts': `export function money(cents: number): string {
  if (cents < 0) {
    return 'owed';
  }
  return \`\${cents / 100} EUR\`;
}
`,
  'prices.ts': `import { Injectable } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class Prices {
  centsFor(item: string): number {
    return item.length * 100;
  }
}
`,
  'badge.ts': `import { Component } from '@angular/core';

@Component({ selector: 'app-badge', template: 'new' })
export class Badge {}
`,
  'tag.ts': `import { Component, inject, input } from '@angular/core';
import { Badge } from './badge';
import { money } from './format';
import { Prices } from './prices';

@Component({ selector: 'app-tag', imports: [Badge], templateUrl: './tag.html', styleUrl: './tag.css' })
export class Tag {
  readonly item = input('tea');
  private readonly prices = inject(Prices);

  protected label(): string {
    return money(this.prices.centsFor(this.item()));
  }
}
`,
  'tag.html': '<b>{{ item() }}: {{ label() }}</b>/<app-badge />',
  'tag.css': 'b { color: teal }',
  'receipt.ts': `import { Injectable } from '@angular/core';
import { Prices } from './prices';

@Injectable({ providedIn: 'root' })
export class Receipt {
  constructor(private readonly prices: Prices) {}

  async total(): Promise<number> {
    return await this.prices.centsFor('tea');
  }
}
`,
  'render.ts': `import { Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';

export function textOf(component: Type<unknown>): string {
  const fixture = TestBed.createComponent(component);
  fixture.detectChanges();
  return fixture.nativeElement.textContent;
}
`,
};

/** The specs that need no private modules. */
const sharedSpecs = {
  'plain.spec.ts': `import { TestBed } from '@angular/core/testing';
import { Tag } from './tag';

describe('a spec as ng new writes it', () => {
  beforeEach(async () => {
    await TestBed.configureTestingModule({ imports: [Tag] }).compileComponents();
  });

  it('renders the real component', async () => {
    const fixture = TestBed.createComponent(Tag);
    fixture.detectChanges();
    await fixture.whenStable();
    expect(fixture.nativeElement.textContent).toBe('tea: 3 EUR/new');
  });
});
`,
  'import.spec.ts': `import { Spy } from 'spyswap';
import { textOf } from './render';
import { Tag } from './tag';

const format = Spy.mockModule('./format', 'money');

describe('a function that a component imports', () => {
  it('is mocked', () => {
    format.money.returns('free');
    expect(textOf(Tag)).toBe('tea: free/new');
    format.money.wasCalledWith(300);
  });
});
`,
  'service.spec.ts': `import { TestBed } from '@angular/core/testing';
import { Spy } from 'spyswap';
import { Prices } from './prices';
import { Receipt } from './receipt';
import { textOf } from './render';
import { Tag } from './tag';

describe('a service that is provided in root', () => {
  it('is faked for inject()', () => {
    Spy.mockModule('./prices', 'Prices').Prices.returns({ centsFor: () => 50 });
    expect(textOf(Tag)).toBe('tea: 0.5 EUR/new');
  });

  it('is automocked for a constructor', async () => {
    Spy.automockModule(import('./prices')).Prices.prototype.centsFor.returns(7);
    expect(await TestBed.inject(Receipt).total()).toBe(7);
  });

  it('is real in another test', () => {
    expect(TestBed.inject(Prices).centsFor('jam')).toBe(300);
  });
});
`,
};

/** What Angular lists while a module loads. It has to be compiled ahead of time. */
const templateSpecs = {
  'loud.ts': `import { Pipe } from '@angular/core';

@Pipe({ name: 'loud' })
export class Loud {
  transform(text: string): string {
    return text.toUpperCase();
  }
}
`,
  'card.ts': `import { Component } from '@angular/core';
import { Badge } from './badge';
import { Loud } from './loud';

@Component({ selector: 'app-card', imports: [Badge, Loud], template: '{{ "tea" | loud }} <app-badge />' })
export class Card {}
`,
  'later.ts': `import { Component } from '@angular/core';
import { Badge } from './badge';

@Component({ selector: 'app-later', imports: [Badge], template: '@defer (when false) {<app-badge />}' })
export class Later {}
`,
  'shelf.ts': `import { Component, NgModule } from '@angular/core';
import { Badge } from './badge';

@Component({ selector: 'app-shelf', standalone: false, template: 'shelf <app-badge />' })
export class Shelf {}

@NgModule({ declarations: [Shelf], imports: [Badge] })
export class ShelfModule {}
`,
  'till.ts': `import { Directive, Injectable } from '@angular/core';

@Injectable()
export class Till {
  cash(): string {
    return 'coins';
  }
}

@Directive({ host: { '[title]': 'tip()' } })
export class Tip {
  tip(): string {
    return 'tip';
  }
}
`,
  'counter.ts': `import { Component, inject } from '@angular/core';
import { Till, Tip } from './till';

@Component({ selector: 'app-counter', providers: [Till], hostDirectives: [Tip], template: '{{ till.cash() }}' })
export class Counter {
  protected readonly till = inject(Till);
}

@Component({ selector: 'app-hall', imports: [Counter], template: '<app-counter />' })
export class Hall {}
`,
  'template.spec.ts': `import { Component } from '@angular/core';
import { DeferBlockBehavior, DeferBlockState, TestBed } from '@angular/core/testing';
import { Spy } from 'spyswap';
import { Card } from './card';
import { Hall } from './counter';
import { Later } from './later';
import { textOf } from './render';
import { Shelf, ShelfModule } from './shelf';

@Component({ selector: 'app-badge', template: 'stub', host: { class: 'stub' } })
class StubBadge {}

/** Renders ahead of the mock and after it too, since Angular keeps a view that it has built. */
async function around(render: () => string | Promise<string>): Promise<string[]> {
  const seen = [await render()];
  const badge = Spy.mockModule('./badge', { Badge: StubBadge });
  TestBed.resetTestingModule();
  seen.push(await render());
  badge.Badge.restore();
  TestBed.resetTestingModule();
  return [...seen, await render()];
}

describe('a template follows the mock of', () => {
  it('a child', async () => {
    expect(await around(() => textOf(Card))).toEqual(['TEA new', 'TEA stub', 'TEA new']);
  });

  it('a pipe', () => {
    Spy.automockModule(import('./loud')).Loud.prototype.transform.returns('psst');
    expect(textOf(Card)).toBe('psst new');
  });

  it('a child, when TestBed has compiled the parent again', async () => {
    const seen = await around(() => {
      TestBed.overrideComponent(Card, { set: { template: 'only <app-badge />' } });
      return textOf(Card);
    });
    expect(seen).toEqual(['only new', 'only stub', 'only new']);
  });

  it('a child that an NgModule imports', async () => {
    const seen = await around(() => {
      TestBed.configureTestingModule({ imports: [ShelfModule] });
      return textOf(Shelf);
    });
    expect(seen).toEqual(['shelf new', 'shelf stub', 'shelf new']);
  });

  it("a child's provider and host directive", () => {
    const render = (): string[] => {
      const fixture = TestBed.createComponent(Hall);
      fixture.detectChanges();
      return [fixture.nativeElement.textContent, fixture.nativeElement.firstChild.title];
    };
    expect(render()).toEqual(['coins', 'tip']);
    const { Till, Tip } = Spy.automockModule(import('./till'));
    Till.prototype.cash.returns('notes');
    Tip.prototype.tip.returns('none');
    expect(render()).toEqual(['notes', 'none']);
    Till.returns({ cash: () => 'card' });
    expect(render()).toEqual(['card', 'none']);
  });

  it('a deferred child', async () => {
    const seen = await around(async () => {
      TestBed.configureTestingModule({ imports: [Later], deferBlockBehavior: DeferBlockBehavior.Manual });
      await TestBed.compileComponents();
      const fixture = TestBed.createComponent(Later);
      fixture.detectChanges();
      const [block] = await fixture.getDeferBlocks();
      await block.render(DeferBlockState.Complete);
      return fixture.nativeElement.textContent;
    });
    expect(seen).toEqual(['new', 'stub', 'new']);
  });
});
`,
};

/** For the option setupFiles. */
const setUpSpecs = {
  'track.ts': "export const track = (): string => 'sent';\n",
  'visit.ts': "import { track } from './track';\n\nexport const visit = (): string => track();\n",
  'set-up.ts': "import { Spy } from 'spyswap';\n\nSpy.mockModule('./track', { track: () => 'kept' });\n",
  'set-up.spec.ts': `import { visit } from './visit';

it("a set-up file's mock reaches a spec", () => {
  expect(visit()).toBe('kept');
});
`,
};

const privateSpecs = {
  'replaced.spec.ts': `import { Component } from '@angular/core';
import { Spy } from 'spyswap';
import { textOf } from './render';
import { Tag } from './tag';

@Component({ selector: 'app-badge', template: 'stub' })
class StubBadge {}

Spy.replaceModule('./badge', () => ({ Badge: StubBadge }));
Spy.replaceModule(import('./format'), (real) => ({ money: (cents: number) => real.money(cents * 2) }));

describe('replaced modules', () => {
  it('reach a component and its template', () => {
    expect(textOf(Tag)).toBe('tea: 6 EUR/stub');
  });
});
`,
  'page.ts': `import { draw } from 'chart';

export const page = (): string => draw();
`,
  'package.spec.ts': `import { Spy } from 'spyswap';
import { page } from './page';

Spy.replaceModule('chart', () => ({ draw: () => 'no chart' }));

describe('a replaced package', () => {
  it('never runs', () => {
    expect(page()).toBe('no chart');
  });
});
`,
};

const installed = (name, code) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, type: 'module', main: 'index.js' }),
  [`node_modules/${name}/index.js`]: code,
  [`node_modules/${name}/index.d.ts`]: 'export function draw(): string;',
});

const packages = {
  ...installed('chart', "export const draw = () => 'chart';\nthrow new Error('there is no canvas');"),
  ...installed('logo', "export const draw = () => 'logo';"),
};

const zoneSpecs = {
  'zone.spec.ts': `import { Spy } from 'spyswap';
import { money } from './format';

const format = Spy.mockModule('./format', 'money');

describe('with Zone.js', () => {
  it('an await stays in its zone, under the mock', async () => {
    format.money.returns('free');
    const { current } = Reflect.get(globalThis, 'Zone');
    const seen = await current.fork({ name: 'mine' }).run(async () => {
      await null;
      return [Reflect.get(globalThis, 'Zone').current.name, money(1)];
    });
    expect(seen).toEqual(['mine', 'free']);
  });
});
`,
};

const fakeAsyncSpecs = {
  'fake-async.spec.ts': `import { fakeAsync, tick } from '@angular/core/testing';
import { Spy } from 'spyswap';
import { money } from './format';

describe('fakeAsync', () => {
  it('holds a mock of its test', fakeAsync(() => {
    Spy.mockModule('./format', 'money').money.returns('later');
    let seen = '';
    setTimeout(() => (seen = money(1)), 1000);
    tick(1000);
    expect(seen).toBe('later');
  }));
});
`,
};

/** For the option providersFile. */
const providerSpecs = {
  'shop.ts': `import { InjectionToken } from '@angular/core';

export class Shop {
  name = 'real';
}
export const OWNERS = new InjectionToken<string[]>('owners');
`,
  'providers.ts': `import { OWNERS, Shop } from './shop';

export default [
  { provide: Shop, useValue: { name: 'provided' } },
  { provide: OWNERS, useValue: 'Ada', multi: true },
];
`,
  ...Object.fromEntries(
    [
      ['shared', ''],
      ['private', "import { Spy } from 'spyswap';\nSpy.replaceModule('./format');"],
    ].map(([kind, mock]) => [
      `providers-${kind}.spec.ts`,
      `import { TestBed } from '@angular/core/testing';
import { OWNERS, Shop } from './shop';
import './format';
${mock}

it('a spec with ${kind} modules gets each provider once', () => {
  expect([TestBed.inject(Shop).name, TestBed.inject(OWNERS)]).toEqual(['provided', ['Ada']]);
});
`,
    ]),
  ),
};

/** Angular's own builder runs this one. */
const viPackageSpecs = {
  'header.ts': "import { draw } from 'logo';\n\nexport const header = (): string => draw();\n",
  'vi-package.spec.ts': `import { vi } from 'vitest';
import { header } from './header';

vi.mock('logo', () => ({ draw: () => 'no logo' }));

it('vi.mock reaches a package', () => {
  expect(header()).toBe('no logo');
});
`,
};

/** Angular's own builder refuses these. */
const viModuleSpecs = {
  'vi-factory.spec.ts': `import { money } from './format';
import { textOf } from './render';
import { Tag } from './tag';

const { suffix } = vi.hoisted(() => ({ suffix: '!' }));

vi.mock('./format', async (importOriginal) => {
  const real = await importOriginal<typeof import('./format')>();
  return { money: vi.fn((cents: number) => real.money(cents) + suffix) };
});

it('vi.mock takes a factory', () => {
  expect(textOf(Tag)).toBe('tea: 3 EUR!/new');
  expect(money).toHaveBeenCalledWith(300);
});
`,
  '__mocks__/badge.ts': `import { Component } from '@angular/core';

@Component({ selector: 'app-badge', template: 'from the folder' })
export class Badge {}
`,
  'vi-folder.spec.ts': `import { vi } from 'vitest';
import { textOf } from './render';
import { Tag } from './tag';

vi.mock('./badge');

it('vi.mock finds a component in __mocks__', () => {
  expect(textOf(Tag)).toBe('tea: 3 EUR/from the folder');
});
`,
  'vi-spy.spec.ts': `import { TestBed } from '@angular/core/testing';
import { Receipt } from './receipt';

vi.mock('./receipt', { spy: true });

it('vi.mock spies on a service, which gets what it injects', async () => {
  expect(await TestBed.inject(Receipt).total()).toBe(300);
  expect(Receipt.prototype.total).toHaveBeenCalledOnce();
});
`,
  'vi-automock.spec.ts': `import { Prices } from './prices';
import { textOf } from './render';
import { Tag } from './tag';

vi.mock('./prices');

it('vi.mock automocks a service that is provided in root', () => {
  vi.mocked(Prices.prototype.centsFor).mockReturnValue(900);
  expect(textOf(Tag)).toBe('tea: 9 EUR/new');
});
`,
};

module.exports = {
  app,
  fakeAsyncSpecs,
  packages,
  privateSpecs,
  providerSpecs,
  setUpSpecs,
  sharedSpecs,
  templateSpecs,
  viModuleSpecs,
  viPackageSpecs,
  zoneSpecs,
};
