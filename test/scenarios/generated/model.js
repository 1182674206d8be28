const { loadedWith } = require('./graphs');

const MOMENTS = [
  { title: 'first test', scopes: ['test', 'file'] },
  { title: 'second test', scopes: ['file'], reassigned: true },
  { title: 'restored', scopes: [], reassigned: true },
];

/**
 * The trace that the design promises for a graph with its mocks on. This knows nothing of the rewrite.
 * `early` is the loading of the mocked modules and their imports, in no promised order, and `rest` follows in order.
 */
function predict(graph) {
  const fileMocks = graph.mocks.filter(({ scope }) => scope === 'file');
  const mockedFirst = fileMocks.map(({ to }) => to);
  // A mocked module and its imports load under the mocks above its own.
  const mocksOnLoading = (file) => {
    const index = mockedFirst.findIndex((_, last) => loadedWith(graph, mockedFirst.slice(0, last + 1)).includes(file));
    return index === -1 ? fileMocks : fileMocks.slice(0, index);
  };
  const early = loadedWith(graph, mockedFirst);
  const imported = graph.reads.filter(({ from, access }) => from === graph.main && !access.lazy).map(({ to }) => to);
  const late = loadedWith(graph, [...mockedFirst, ...imported, ...graph.modules]).slice(early.length);
  const loads = (files) => files.filter(({ commonjs }) => !commonjs).map(({ id }) => `${id} has loaded`);
  const reads = MOMENTS.flatMap((moment) =>
    graph.reads.flatMap((read) => {
      const load = { scopes: ['file'], mocks: mocksOnLoading(read.from) };
      const seen = [...(read.shadow ? [shadowOf(read)] : []), outcomeOf(read, graph, moment, load)];
      return seen.map((value) => `${moment.title}, read ${read.index}: ${value}`);
    }),
  );
  return {
    early: loads(early),
    rest: [...loads(late), 'main has loaded', ...graph.modules.map(({ id }) => id), ...reads],
  };
}

function shadowOf({ shadow, kind, to, name }) {
  return shadow.includes('REAL') && kind !== 'primitive' ? `the real ${to.id}.${name}` : 'shadow';
}

function outcomeOf(read, graph, now, load) {
  const { kind, position, access, atLoad } = read;
  const then = exportAt(atLoad ? load : now, read, graph);
  // A copy of a constant that was taken under a mock keeps that value, unless another mock is in force.
  if (kind === 'primitive') return (access.copies && !then.isMock && !atLoad ? exportAt(load, read, graph) : then).tag;
  if (position.gives === 'instance') return then.tag;
  if (position.gives === 'detached') return `${then.tag} on nothing`;
  if (position.gives === 'call') return `${then.tag} on ${access.receiver ?? 'nothing'}`;
  if (!then.isMock) return `the real ${then.tag}`;
  if (kind === 'object') return `an object like ${then.tag}`;
  // A function or class that was read under a mock is a stand-in, and answers for whatever is in force.
  const { tag } = exportAt(now, read, graph);
  return kind === 'class' ? `a class like ${tag}` : `a function like ${tag} on nothing`;
}

function exportAt(moment, { to, name, live }, graph) {
  const { scopes, reassigned, mocks = graph.mocks } = moment;
  const scope = scopes.find((each) =>
    mocks.some((mock) => mock.scope === each && mock.to === to && mock.name === name),
  );
  if (scope) return { isMock: true, tag: `${scope} fake of ${to.id}.${name}` };
  return { tag: name === 'LIMIT' ? 'limit' : `${to.id}.${live && reassigned ? 'new ' : ''}${name}` };
}

module.exports = { predict };
