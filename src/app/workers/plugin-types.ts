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
    const load: RegisteredType['load'] = async () => (await import('./load-plugin.ts')).loadPluginType(url, id, title);
    return { id, title, hasLanguage: true, load: () => (loading ??= load()) };
  });
  return new TypeRegistry([...BUILT_IN.types, ...types]);
}
