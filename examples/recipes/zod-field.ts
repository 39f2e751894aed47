import * as z from 'zod';

interface Parser<Input, Output> {
  '~standard': { types?: { input: Input; output: Output } | undefined };
  safeParse(input: unknown): { data?: unknown; error?: Error | undefined };
}

export const field = <Input, Output>(parser: Parser<Input, Output>) =>
  z.custom<Input>().transform((input, context) => {
    const { data, error } = parser.safeParse(input);
    if (error) context.addIssue({ code: 'custom', message: error.message });
    return data as Output;
  });
