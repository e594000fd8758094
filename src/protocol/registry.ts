import { InputError } from '../core/errors.ts';
import type { Settings } from './settings.ts';
import type { TreeType } from './tree-type.ts';

/** What is known of a tree type before it is loaded. */
interface Listing {
  /** It is what `--type` and links name: lower-case letters, digits and hyphens. */
  readonly id: string;
  /** The text of its radio button. */
  readonly title: string;
  /** The course that teaches it, under which the page lists it. Default: "Your own". */
  readonly course?: string;
  /** The page keeps it one press away. */
  readonly isExtra?: boolean;
  /** By default its input is a language of its own, which may look like anything. `false` says keys, or a written tree. */
  readonly hasLanguage?: boolean;
  /** A file with one of these stays with this type once that is chosen, though another may claim it. */
  readonly extensions?: readonly string[];
  /** New work on the page begins with these. They must change only the look, as Compare leaves them out. */
  readonly firstSettings?: Settings;
  /** Whether a text, from a file with this extension, is plainly meant for this type. */
  claims?(text: string, extension?: string): boolean | Promise<boolean>;
}

/** A tree type as it is registered, built in or not. The default export of a plug-in is one of these, or a list of them. */
export interface TreePlugin<Node, Wrapper = TreeType<Node>> extends Listing {
  /** The type, or a function that loads it when it is needed. */
  readonly wrapper: Wrapper;
}

export type Registration = TreePlugin<
  unknown,
  TreeType<unknown> | ((registry: TypeRegistry) => Promise<TreeType<unknown>>)
>;

/** A type of a plug-in as plain data, which is how the command tells its page of it. */
export interface ListedType extends Omit<Listing, 'claims'> {
  readonly hasClaims: boolean;
}

export interface RegisteredType extends Registration {
  load(): Promise<TreeType<unknown>>;
}

/** The tree types that an engine, a page or a command knows. The first is the default. */
export class TypeRegistry {
  readonly types: readonly RegisteredType[];
  /** The type that reads a tree in any format, as Compare needs. */
  readonly general: string;

  constructor(plugins: readonly Registration[], general: string = plugins[0].id) {
    this.general = general;
    this.types = plugins.map((plugin, at) => {
      const { id, wrapper, hasLanguage = true } = plugin;
      if (plugins.findIndex((other) => other.id === id) < at)
        throw new InputError(`There is already a tree type "${id}". Give the plug-in another id`);
      return { ...plugin, hasLanguage, load: async () => (typeof wrapper === 'function' ? wrapper(this) : wrapper) };
    });
  }

  with(more: readonly Registration[]): TypeRegistry {
    return new TypeRegistry([...this.types, ...more], this.general);
  }

  get ids(): string[] {
    return this.types.map(({ id }) => id);
  }

  /** The types by their course, in the order in which the courses first come, and then those of none. */
  get courses(): Map<string, RegisteredType[]> {
    const courses = new Map<string, RegisteredType[]>();
    for (const type of this.types.toSorted((a, b) => Number(!a.course) - Number(!b.course))) {
      const { course = 'Your own' } = type;
      courses.set(course, [...(courses.get(course) ?? []), type]);
    }
    return courses;
  }

  find(id: string): RegisteredType | undefined {
    return this.types.find((type) => type.id === id);
  }

  get(id: string): RegisteredType {
    const found = this.find(id);
    if (found) return found;
    throw new InputError(`Unknown tree type "${id}". The types are ${this.ids.join(', ')}`);
  }

  /** Another type than `chosen` that this input is plainly meant for. */
  async likelierType(chosen: string, text: string, extension?: string): Promise<string | undefined> {
    const { hasLanguage, extensions } = this.get(chosen);
    if (extension ? extensions?.includes(extension) : hasLanguage) return undefined;
    // The general type reads nearly anything, so it is asked last.
    const asked = [...this.types.filter(({ id }) => id !== this.general), this.get(this.general)];
    for (const { id, claims } of asked) if (await claims?.(text, extension)) return id === chosen ? undefined : id;
    return undefined;
  }
}
