const fc = require('fast-check');
const { BARRELS, COMMONJS_BARRELS, IMPORTS, REQUIRES } = require('./accesses');
const { POSITIONS, SHADOWS } = require('./positions');

/** What each module exports. All use the same names, and their constants hold the same value. */
const EXPORTS = {
  send: { kind: 'function' },
  Store: { kind: 'class' },
  settings: { kind: 'object' },
  LIMIT: { kind: 'primitive' },
  default: { kind: 'function', esOnly: true },
  handler: { kind: 'function', esOnly: true, live: true },
  count: { kind: 'primitive', esOnly: true, live: true },
};

// Numbers that pick from whatever is valid at that point, so that every graph is valid and still shrinks.
const choice = fc.noBias(fc.nat(9999));
const choices = (...names) => Object.fromEntries(names.map((name) => [name, choice]));
const pick = (list, number) => list[number % list.length];
const sometimes = (arbitrary) => fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);

const moduleChoices = fc.record({ commonjs: sometimes(fc.constant(true)), style: choice });
const readChoices = fc.record({
  ...choices('from', 'to', 'name', 'access', 'position'),
  barrels: fc.oneof(fc.constant([]), fc.array(choice, { maxLength: 2 })),
  shadow: sometimes(choice),
  atLoad: sometimes(fc.constant(true)),
});
const mockChoices = fc.record({ ...choices('read'), inTest: fc.boolean(), direct: fc.boolean() });

/**
 * A test file, a few modules, the reads between them, and mocks of what is read.
 * `unruly` graphs also read what a cycle has not yet initialised, where the outcome depends on the module format.
 */
function graphs({ unruly = false } = {}) {
  return fc
    .record({
      modules: fc.array(moduleChoices, { minLength: 1, maxLength: 4 }),
      reads: fc.array(readChoices, { minLength: 1, maxLength: 40, size: 'max' }),
      mocks: fc.array(mockChoices, { minLength: 1, maxLength: 8, size: 'max' }),
      lowered: sometimes(fc.constant(true)),
    })
    .map((chosen) => {
      const modules = chosen.modules.map((module, index) => ({ ...module, index, id: `m${index}` }));
      const main = { id: 'main', index: -1 };
      const reads = chosen.reads.map((read, index) => ({ index, ...readOf(read, [main, ...modules], unruly) }));
      const graph = { main, modules, reads, lowered: chosen.lowered };
      for (const read of reads) settle(read, chosen.reads[read.index], graph, unruly);
      return { ...graph, mocks: mocksOf(chosen.mocks, reads) };
    });
}

function readOf(chosen, files, unruly) {
  const to = pick(files.slice(1), chosen.to);
  // CommonJS cannot require an ES module, and sees half of a module in a cycle.
  const mayRead = ({ commonjs, index }) => !commonjs || (to.commonjs && (unruly || index < to.index));
  const from = pick(
    files.filter((file) => file !== to && mayRead(file)),
    chosen.from,
  );
  const name = pick(
    Object.keys(EXPORTS).filter((each) => !(to.commonjs && EXPORTS[each].esOnly)),
    chosen.name,
  );
  let key = name;
  const barrels = chosen.barrels.map((number) => {
    const fitting = from.commonjs ? COMMONJS_BARRELS : BARRELS.filter((one) => !one.skipsDefault || key !== 'default');
    const barrel = { ...pick(fitting, number), key };
    key = barrel.as ?? key;
    return barrel;
  });
  const fits = ({ only }) => !only || (only === 'default' ? key === 'default' : to.commonjs && barrels.length === 0);
  // An optional chain cannot follow `new` or `extends`, nor be a template's tag.
  const imports = IMPORTS.filter((access) => fits(access) && !(access.chain && name === 'Store'));
  const access = pick(from.commonjs ? REQUIRES : imports, chosen.access);
  return { from, to, name, key, barrels, access, ...EXPORTS[name] };
}

/** When and where a read happens depends on the cycles that all of them form. */
function settle(read, chosen, graph, unruly) {
  const { from, to, access, kind } = read;
  read.atLoad = chosen.atLoad && !access.lazy && (unruly || !loadedWith(graph, [to]).includes(from));
  const surroundings = {
    async: !read.atLoad,
    name: /^[\w$]+$/.test(access.ref),
    types: !from.commonjs,
    tag: !from.commonjs && /^[\w$.]+$/.test(access.ref),
  };
  const fits = ({ of = kind, needs, code }) =>
    of === kind && (!needs || surroundings[needs]) && !(access.chain && code.includes('$`'));
  // Half of the reads get a position that is particular to their kind, of which there are far fewer.
  const fitting = POSITIONS.filter(
    (position) => fits(position) && Boolean(position.of) === (chosen.position % 2 === 1),
  );
  read.position = pick(fitting, chosen.position >> 1);
  read.shadow = chosen.shadow === undefined ? undefined : pick(SHADOWS, chosen.shadow);
}

function mocksOf(chosen, reads) {
  const mocks = chosen.flatMap(({ read: number, inTest, direct }) => {
    const read = pick(reads, number);
    const { to, name, kind, live } = read;
    // Between the tests the module assigns its own variable, over the value of any mock.
    const scope = inTest || (live && kind === 'primitive') ? 'test' : 'file';
    const isDirect = direct || read.from.commonjs || (kind === 'primitive' && to.commonjs);
    return [{ to, name, kind, scope, through: isDirect ? undefined : read }];
  });
  return [...new Map(mocks.map((mock) => [`${mock.scope} ${mock.to.id} ${mock.name}`, mock])).values()];
}

/** The files that loading these evaluates, in order. */
function loadedWith({ reads }, files) {
  const [seen, order] = [new Set(), []];
  const visit = (file) => {
    if (seen.has(file)) return;
    seen.add(file);
    for (const { from, to, access } of reads) if (from === file && !access.lazy) visit(to);
    order.push(file);
  };
  files.forEach(visit);
  return order;
}

module.exports = { graphs, loadedWith, pick };
