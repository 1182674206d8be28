import type { Mock } from './mock';

/** The thing that a mock replaces: a member of an object, an export, or the variable behind a constant. */
export interface Target {
  /** For messages: `'charge' of './payments'`. */
  readonly label: string;
  /** Importers may keep what they read, so the mock goes on answering for the export after it has ended. */
  readonly needsStandIn: boolean;
  /** Throws if there is nothing that could be replaced. */
  original(): unknown;
  /** Changes nothing if it throws. */
  place(mock: Mock): void;
  remove(mock: Mock): void;
  /** The mocks that are in place on the same thing. The last one is in force. */
  layers(): readonly Mock[];
  /** The ways in which a call may have passed a mock of it by. */
  bypasses?(): string[];
}

/** An inner mock wins, and among equals the later one, in whichever order they were put in place. */
export function addLayer<Layer>(layers: Layer[], layer: Layer, mockOf: (layer: Layer) => Mock): void {
  const { scope, sequence } = mockOf(layer);
  const index = layers
    .map(mockOf)
    .findIndex((mock) => (mock.scope.depth - scope.depth || mock.sequence - sequence) > 0);
  layers.splice(index === -1 ? layers.length : index, 0, layer);
}

export function removeLayer<Layer>(layers: Layer[], layer: Layer): void {
  if (layers.includes(layer)) layers.splice(layers.indexOf(layer), 1);
}

export function topOf<Layer>(layers: readonly Layer[]): Layer | undefined {
  return layers[layers.length - 1];
}
