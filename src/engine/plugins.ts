import { InputError, messageOf } from '../core/errors.ts';
import { type RegisteredType, TypeRegistry } from '../protocol/registry.ts';
import type { TreeType } from '../protocol/tree-type.ts';
import { fromReleased, type ReleasedType } from './released.ts';

/** A tree type of your own. The default export of a plug-in is one of these, or a list of them. */
export interface TreePlugin<Node> {
  /** It is what `--type` and links name: lower-case letters, digits and hyphens. */
  readonly id: string;
  /** The text of its radio button. */
  readonly title: string;
  readonly wrapper: ReleasedType<Node>;
}

/** Checks the default export of a plug-in. `source` names the plug-in in an error. */
export function typesOfPlugin(exported: unknown, source: string): RegisteredType[] {
  const fault = (cause: string): InputError => new InputError(`The plug-in ${source} cannot be used: ${cause}`);
  const all = [exported].flat() as Partial<TreePlugin<unknown>>[];
  if (all.length === 0 || all.some((each) => typeof each !== 'object' || !each?.wrapper))
    throw fault('its default export must be { id, title, wrapper }, or a list of those');
  return (all as TreePlugin<unknown>[]).map(({ id, title, wrapper }) => {
    if (typeof id !== 'string' || !/^[a-z\d][\w-]{0,39}$/i.test(id))
      throw fault(`its id is ${JSON.stringify(id)}, and must be a word of letters, digits and hyphens`);
    if (typeof title !== 'string' || title === '') throw fault(`the type "${id}" has no title`);
    const missing = (['children', 'label', 'read'] as const).find((part) => typeof wrapper[part] !== 'function');
    if (missing) throw fault(`the wrapper of "${id}" has no function ${missing}`);
    const type = callersType(wrapper);
    return { id, title, hasLanguage: true, load: async () => type };
  });
}

export function withTypes(registry: TypeRegistry, more: readonly RegisteredType[]): TypeRegistry {
  const types = [...registry.types, ...more];
  const repeated = types.find(({ id }, at) => types.findIndex((other) => other.id === id) < at);
  if (repeated) throw new InputError(`There is already a tree type "${repeated.id}". Give the plug-in another id`);
  return new TypeRegistry(types);
}

/** A caller's type may have its own copy of `InputError`, or throw a plain error. Either is shown as a fault of the input. */
export function callersType(given: ReleasedType<unknown>): TreeType<unknown> {
  const type = fromReleased(given);
  const blame = (error: unknown): never => {
    const { place, remedy } = Object(error) as Partial<InputError>;
    throw error instanceof InputError ? error : new InputError(messageOf(error), place, remedy);
  };
  return {
    ...type,
    async read(text, context) {
      const reading = await Promise.resolve(type.read(text, context)).catch(blame);
      if (typeof reading.roots !== 'function')
        throw new InputError("The type's read must give { roots: () => [root] }");
      const operate: NonNullable<typeof reading.operate> = async (...parts) =>
        (await reading.operate?.(...parts)) ?? {};
      return { ...reading, operate: (...parts) => Promise.resolve(operate(...parts)).catch(blame) };
    },
  };
}
