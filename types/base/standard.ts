// Standard Schema v1 and Standard JSON Schema, declared here so that users install nothing more.

export type StandardIssue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
};

export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

export type JsonSchemaOptions = {
  readonly target: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | (string & NonNullable<unknown>);
  /** Handed on to the schemas of variants' payloads. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
};

type Converter = (options: JsonSchemaOptions) => Record<string, unknown>;

export type Standard<Input, Output> = {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (input: unknown) => StandardResult<Output>;
  readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
};
