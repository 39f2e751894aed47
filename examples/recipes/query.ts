import { defineEnum } from 'define-enum';

const PageSize = defineEnum([10, 25, 100], { name: 'size', numericStrings: true });

export const pageSize = (url: URL) => PageSize.parse(url.searchParams.get('size') ?? 25);
