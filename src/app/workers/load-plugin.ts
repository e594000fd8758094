import { InputError, messageOf } from '../../core/errors.ts';
import { typesOfPlugin } from '../../engine/plugins.ts';
import { type ListedType, type RegisteredType, TypeRegistry } from '../../protocol/registry.ts';

export async function loadPluginType(url: string, { id, title }: ListedType): Promise<RegisteredType> {
  const module = await import(/* @vite-ignore */ url).catch((error: unknown) => {
    throw new InputError(`The plug-in of “${title}” failed to load: ${messageOf(error)}`);
  });
  return new TypeRegistry(typesOfPlugin(module.default, url)).get(id);
}
