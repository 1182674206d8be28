// A module whose shape and size come from the command line. Every real function answers `true`.
const [shape, size] = [process.argv[2], Number(process.argv[3])];

const times = (length, create) => Array.from({ length }, (_, index) => create(index));
const named = (length, create) => Object.fromEntries(times(length, (index) => [`member${index}`, create()]));
const methods = (length) => named(length, () => () => true);

function service() {
  class Service {}
  for (const [key, value] of Object.entries(methods(5))) {
    Object.defineProperty(Service.prototype, key, { value, writable: true, configurable: true });
  }
  return { Service, helpers: methods(5) };
}

function ring() {
  const links = times(size, () => methods(1));
  for (const [index, link] of links.entries()) link.next = links[(index + 1) % size];
  return links[0];
}

const ownMethods = (holder) => times(5, (index) => holder[`member${index}`]);

/** How to build each shape, and how to find the `size` functions in it or in its automock. */
const SHAPES = {
  services: {
    build: () => named(size / 10, service),
    functionsIn: (root) =>
      Object.values(root).flatMap(({ Service, helpers }) => [Service.prototype, helpers].flatMap(ownMethods)),
  },
  wide: { build: () => methods(size), functionsIn: Object.values },
  cycle: { build: ring, functionsIn: (link) => times(size, () => (link = link.next).member0) },
};

export const subject = SHAPES[shape].build();

/** To be taken apart before the module is mocked. */
export const plan = { size, functionsIn: SHAPES[shape].functionsIn };
