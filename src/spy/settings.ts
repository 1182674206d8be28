import { sharedState } from '../shared-state';

export interface Settings {
  useOwnEquals: boolean;
  enforceOrder: boolean;
  useGenericReactMocks: boolean;
  internalCalls: boolean;
}

export const settings = sharedState<Settings>('settings', () => ({
  useOwnEquals: true,
  enforceOrder: false,
  useGenericReactMocks: false,
  internalCalls: false,
}));

/** Takes over the flags that `options` sets. It may hold other options too. */
export function changeSettings(options: Partial<Settings>): void {
  for (const flag of Object.keys(settings) as (keyof Settings)[]) settings[flag] = options[flag] ?? settings[flag];
}
