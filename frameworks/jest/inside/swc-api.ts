import type { Output } from '../jest-api';

/** The parts of SWC's options that are used here. Next.js's build of SWC has more at the top. */
export interface SwcOptions {
  filename?: string;
  sourceMaps?: boolean | string;
  module?: { type: string };
  jsc?: {
    paths?: object;
    baseUrl?: string;
    externalHelpers?: boolean;
    transform?: { decoratorMetadata?: boolean; reactCompiler?: unknown };
    experimental?: { plugins?: [name: string, options: unknown][] };
  };
  emotion?: { enabled?: boolean } | null;
  styledComponents?: unknown;
  relay?: unknown;
  modularizeImports?: object;
}

export type SwcTransform = (code: string, options: SwcOptions) => Output;
