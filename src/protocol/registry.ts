import { InputError } from '../core/errors.ts';
import type { TreeType } from './tree-type.ts';

/** What is known of a tree type before it is loaded. */
export interface RegisteredType {
  readonly id: string;
  readonly title: string;
  /** Its input is a language of its own, which may look like anything. */
  readonly hasLanguage?: boolean;
  /** It reads a tree in any format, as Compare needs. A registry has one such type. */
  readonly isGeneral?: boolean;
  /** The course that teaches it, under which the page lists it. Default: "Your own". */
  readonly course?: string;
  /** The page keeps it one press away. */
  readonly isExtra?: boolean;
  /** A file with one of these stays with this type once that is chosen, though another may claim it. */
  readonly extensions?: readonly string[];
  /** Whether a text, from a file with this extension, is plainly meant for this type. */
  claims?(text: string, extension?: string): boolean | Promise<boolean>;
  /** It is lazy, so that the page loads only the type in use. */
  load(): Promise<TreeType<unknown>>;
}

/** The tree types that an engine, a page or a command knows. The first is the default. */
export class TypeRegistry {
  readonly types: readonly RegisteredType[];

  constructor(types: readonly RegisteredType[]) {
    this.types = types;
  }

  get ids(): string[] {
    return this.types.map(({ id }) => id);
  }

  get general(): string {
    return (this.types.find(({ isGeneral }) => isGeneral) ?? this.types[0]).id;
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
    for (const { id, claims } of this.types) if (await claims?.(text, extension)) return id === chosen ? undefined : id;
    return undefined;
  }
}
