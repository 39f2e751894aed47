import * as v from 'valibot';

interface Parser<Input, Output> {
  '~standard': { types?: { input: Input; output: Output } | undefined };
  safeParse(input: unknown): { data?: unknown; error?: Error | undefined };
}

export const field = <Input, Output>(parser: Parser<Input, Output>) =>
  v.pipe(
    v.custom<Input>(() => true),
    v.rawTransform(({ dataset, addIssue }) => {
      const { data, error } = parser.safeParse(dataset.value);
      if (error) addIssue({ message: error.message });
      return data as Output;
    }),
  );
