/** The compiler knows a component's scripts as a module whose name ends in this and `.ts` or `.tsx`. */
export const SCRIPT_SUFFIX = '.__script';

export const scriptNameOf = (fileName: string, hasJsx: boolean): string =>
  `${fileName}${SCRIPT_SUFFIX}.${hasJsx ? 'tsx' : 'ts'}`;

/** The file on disk behind a name that the compiler knows. */
export const diskNameOf = (fileName: string): string => fileName.replace(/\.__script\.tsx?$/, '');

export const isDeclarationName = (fileName: string): boolean => /\.d\.[cm]?ts$/.test(fileName);

export const isJavaScriptName = (fileName: string): boolean => /\.[cm]?jsx?$/.test(fileName);
