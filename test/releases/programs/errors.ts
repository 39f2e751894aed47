// Subclasses of the errors, and code that catches them.
import {
  defineEnum,
  defineVariants,
  EnumDefinitionError,
  EnumParseError,
  type ParseIssue,
} from 'define-enum';

const Color = defineEnum({ Red: 'red', Green: 'green' });

export class WithStatus extends EnumParseError {
  readonly status = 400;
  constructor(cause: EnumParseError) {
    super(cause.message, { cause });
  }
}
export class WithOwnJson extends EnumParseError {
  toJSON() {
    return { code: 'bad-enum', detail: this.message };
  }
}
export class WithTextAsJson extends EnumParseError {
  toJSON(): string {
    return this.message;
  }
}
export class WithKeyedJson extends EnumParseError {
  toJSON(key: string) {
    return { [key]: this.message };
  }
}
export class WithJsonField extends EnumParseError {
  toJSON = () => [this.message];
}
export class WithOverriddenJson extends EnumParseError {
  override toJSON() {
    return { ...super.toJSON!(), status: 400 };
  }
}
export class WithOwnFields extends EnumParseError {
  override readonly enumName = 'Color';
  override readonly expected = ['red'];
}
export class WithStatics extends EnumParseError {
  static is(error: unknown): error is WithStatics {
    return error instanceof WithStatics;
  }
}
export class WithOwnInstanceTest extends EnumParseError {
  static [Symbol.hasInstance](error: unknown): boolean {
    return error instanceof Error;
  }
}
export class InDefinition extends EnumDefinitionError {
  readonly file = 'enums.json';
  toJSON() {
    return this.file;
  }
}

export const constructed: Error[] = [
  new EnumParseError('No'),
  new EnumParseError(),
  new EnumDefinitionError('No', { cause: 1 }),
];
export const caught = (error: unknown): ParseIssue | undefined =>
  error instanceof EnumParseError ? error : undefined;
export const caughtSubclass = (error: unknown): number =>
  error instanceof WithStatus ? error.status : 500;
export const caughtDefinition = (error: unknown): string =>
  error instanceof InDefinition ? error.file : '';
export const notTheSubclass = (error: EnumParseError): unknown =>
  error instanceof WithStatus ? error.status : error.received;
export const byName = (error: EnumParseError | EnumDefinitionError): unknown =>
  error.name === 'EnumParseError' ? error.received : error.message;
export const fromFailure: EnumParseError | undefined = Color.safeParse('x').error;
export const fromVariants: EnumParseError | undefined = defineVariants({ None: null }).safeParse(
  'x',
).error;
export const paths = defineVariants({ None: null })
  .safeParse('x')
  .error?.issues.map(({ path }) => path);
export const asClasses: (new (message: string) => Error)[] = [EnumParseError, EnumDefinitionError];
export const asStatic: typeof EnumParseError = WithStatus as unknown as typeof EnumParseError;
export const byHand: EnumParseError = {
  name: 'EnumParseError',
  message: 'No',
  enumName: undefined,
  received: 1,
  expected: [],
  suggestion: undefined,
};
export const assigned: number = Object.assign(new EnumParseError('No'), { status: 400 }).status;
export const readJson = (error: EnumParseError): string | undefined => error.toJSON?.().message;
