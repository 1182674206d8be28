import { wrongArguments } from '../values/wrong-arguments';

/** Reads a config whose only option is `flag`. `form` is the call up to that config. */
export function readFlag(config: unknown, flag: string, form: string): boolean {
  if (config === undefined || config === null) return false;
  const isConfig = typeof config === 'object' && Object.keys(config).every((key) => key === flag);
  if (!isConfig) throw wrongArguments(`the only option here is ${flag}`, [config], [`${form}{ ${flag}: true })`]);
  return Boolean(Reflect.get(config, flag));
}
