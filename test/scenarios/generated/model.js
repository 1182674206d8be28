const { loadedWith } = require('./graphs');

const MOMENTS = [
  { title: 'first test', scopes: ['test', 'file'] },
  { title: 'second test', scopes: ['file'], reassigned: true },
  { title: 'restored', scopes: [], reassigned: true },
];

/** The trace that docs/mocking.md promises for a graph with its mocks on. It knows nothing of the rewrite. */
function predict(graph) {
  const mockedFirst = graph.mocks.filter(({ scope }) => scope === 'file').map(({ to }) => to);
  const early = loadedWith(graph, mockedFirst);
  const imported = graph.reads.filter(({ from, access }) => from === graph.main && !access.lazy).map(({ to }) => to);
  const loads = loadedWith(graph, [...mockedFirst, ...imported, ...graph.modules]).filter(({ commonjs }) => !commonjs);
  const reads = MOMENTS.flatMap((moment) =>
    graph.reads.flatMap((read) => {
      const load = { scopes: early.includes(read.from) ? [] : ['file'] };
      const seen = [...(read.shadow ? ['shadow'] : []), outcomeOf(read, graph, moment, load)];
      return seen.map((value) => `${moment.title}, read ${read.index}: ${value}`);
    }),
  );
  return [
    ...loads.map(({ id }) => `${id} has loaded`),
    'main has loaded',
    ...graph.modules.map(({ id }) => id),
    ...reads,
  ];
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

function exportAt({ scopes, reassigned }, { to, name, live }, { mocks }) {
  const scope = scopes.find((each) =>
    mocks.some((mock) => mock.scope === each && mock.to === to && mock.name === name),
  );
  if (scope) return { isMock: true, tag: `${scope} fake of ${to.id}.${name}` };
  return { tag: name === 'LIMIT' ? 'limit' : `${to.id}.${live && reassigned ? 'new ' : ''}${name}` };
}

module.exports = { predict };
