export { defineEnum } from './core/define-enum';
export { EnumDefinitionError } from './core/definition-error';
export { EnumParseError } from './core/parse-error';
export { mirror } from './mirror';
export { unbrand } from './unbrand';

export type { Brand } from '../types/brand';
export type { Enum, EnumEntry, EnumKey, EnumValue } from '../types/enum';
export type { EnumOf } from '../types/enum-of';
export type { ParseFailure } from '../types/parse-result';
