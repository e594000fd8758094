import type { ListedType, RegisteredType, Registration, TypeRegistry } from '../../protocol/registry.ts';
import { BUILT_IN } from '../../wrappers/registry.ts';

/** The built-in types, and those of the plug-ins in `list`, which is JSON or empty. */
export function registryWith(list: string): TypeRegistry {
  const types = (JSON.parse(list || '[]') as (ListedType & { url: string })[]).map((listed): Registration => {
    let loading: Promise<RegisteredType> | undefined;
    const loaded = (): Promise<RegisteredType> =>
      (loading ??= import('./load-plugin.ts').then(({ loadPluginType }) => loadPluginType(listed.url, listed)));
    return {
      ...listed,
      wrapper: async () => (await loaded()).load(),
      // One that fails to load says so when it is chosen, and does not stop the other types.
      claims: async (...given) =>
        listed.hasClaims &&
        !!(await loaded().then(
          ({ claims }) => claims?.(...given),
          () => false,
        )),
    };
  });
  return BUILT_IN.with(types);
}
