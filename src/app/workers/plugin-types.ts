import { InputError, messageOf } from '../../core/errors.ts';
import { type RegisteredType, TypeRegistry } from '../../protocol/registry.ts';
import { BUILT_IN } from '../../wrappers/registry.ts';

/** A type of a plug-in, as the command lists it in the page's HTML. */
interface Listed {
  readonly id: string;
  readonly title: string;
  readonly url: string;
}

/** The built-in types, and those of the plug-ins in `list`, which is JSON or empty. */
export function registryWith(list: string): TypeRegistry {
  const types = (JSON.parse(list || '[]') as Listed[]).map(({ id, title, url }): RegisteredType => {
    let loading: ReturnType<RegisteredType['load']> | undefined;
    const load: RegisteredType['load'] = async () => {
      const module = await import(/* @vite-ignore */ url).catch((error: unknown) => {
        throw new InputError(`The plug-in of “${title}” failed to load: ${messageOf(error)}`);
      });
      const { typesOfPlugin } = await import('../../engine/plugins.ts');
      return new TypeRegistry(typesOfPlugin(module.default, url)).get(id).load();
    };
    return { id, title, hasLanguage: true, load: () => (loading ??= load()) };
  });
  return new TypeRegistry([...BUILT_IN.types, ...types]);
}
