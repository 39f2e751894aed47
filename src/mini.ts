export { EnumDefinitionError } from './core/errors/definition-error';
export { EnumParseError } from './core/errors/parse-error';
export { defineEnum } from './mini/define-enum';
export { mirror } from './mirror';

export type { Brand } from '../types/base/brand';
export type { EnumKey, EnumValue } from '../types/enum/enum';
export type { Enum } from '../types/mini/enum';
