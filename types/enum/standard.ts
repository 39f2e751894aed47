import type { Unbranded } from '../base/brand';
import type { Standard } from '../base/standard';
import type { IsTolerant } from '../definition/options';
import type { SourceTypes } from '../definition/source';
import type { DeclaredValue } from '../definition/table';
import type { MemberOf } from './members';

type InputOf<Definition, Options> =
  Unbranded<DeclaredValue<Definition>> | (IsTolerant<Options> extends true ? string : never);

/** Spelt out, so that reading `source` does not work out the input and output types. */
type EnumStandard<Definition, Options> = {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: Standard<never, MemberOf<Definition, Options>>['validate'];
  readonly jsonSchema: Standard<never, never>['jsonSchema'];
  readonly types?: Standard<InputOf<Definition, Options>, MemberOf<Definition, Options>>['types'];
  /** For this library's own functions. */
  readonly source: SourceTypes<Definition, Options>;
};

export declare class StandardHelpers<Definition, Options> {
  /**
   * Standard Schema and Standard JSON Schema, for libraries that take any validator.
   * @example
   * Color['~standard'].validate('red'); // => { value: 'red' }
   */
  get '~standard'(): EnumStandard<Definition, Options>;
}
