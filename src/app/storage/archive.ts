import * as v from 'valibot';
import { toJson } from './format.ts';
import { DocumentSchema, fromJson } from './schema.ts';

/** A document in the file holds its texts whole, and has no id, so that it can take no other's place. */
const ArchivedSchema = v.omit(DocumentSchema, ['longTexts', 'submitted', 'fromFile']);
const ArchiveSchema = v.object({ documents: v.array(ArchivedSchema) });

export type Archived = Omit<v.InferOutput<typeof ArchivedSchema>, 'displaced'> & { displaced?: readonly string[] };

export function writeArchive(documents: readonly Archived[]): string {
  const fields = Object.keys(ArchivedSchema.entries) as (keyof Archived)[];
  return toJson({ documents: documents.map((each) => Object.fromEntries(fields.map((name) => [name, each[name]]))) });
}

/** It throws `InputError` unless the whole file is sound. */
export function readArchive(name: string, text: string): Archived[] {
  return fromJson(`The file ${name}`, ArchiveSchema, text).documents;
}
