import ts from 'typescript';

export const METADATA_NOTE =
  'Decorator metadata in its own file records its type. tsc records the same as before, but transpileModule now records Object, and SWC the enum object.';

export const isDecorated = (node: ts.Node): boolean =>
  ts.canHaveDecorators(node) && !!ts.getDecorators(node)?.length;

/** Whether `emitDecoratorMetadata` would record this type, or the type of the declaration with this name. */
export function isRecordedInMetadata(type: ts.Node, options: ts.CompilerOptions): boolean {
  const { parent } = type;
  const isPart =
    ts.isUnionTypeNode(parent) ||
    ts.isParenthesizedTypeNode(parent) ||
    ts.isTypeOperatorNode(parent);
  if (isPart) return isRecordedInMetadata(parent, options);

  const owner = ts.isParameter(parent) ? parent.parent : parent;
  if (!options.emitDecoratorMetadata || !ts.isClassElement(owner)) return false;
  const parameters = ts.isFunctionLike(owner) ? owner.parameters : [];
  // A constructor's parameters are recorded for the decorators of its class.
  return [ts.isConstructorDeclaration(owner) ? owner.parent : owner, ...parameters].some(
    isDecorated,
  );
}
