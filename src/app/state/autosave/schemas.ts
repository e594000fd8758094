export type Schemas = typeof import('../../storage/schema.ts');

let loading: Promise<Schemas> | undefined;

/** One request serves all records, of which a visit may begin with thousands. One that has failed is made again. */
export function loadSchemas(): Promise<Schemas> {
  loading ??= import('../../storage/schema.ts').catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
