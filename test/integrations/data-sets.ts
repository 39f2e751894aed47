import { createRequire } from 'node:module';
import type { MimeDatabase } from 'mime-db';
import type { Country } from 'world-countries';

const require = createRequire(import.meta.url);

export const countries: Country[] = require('world-countries');
export const mediaTypes: MimeDatabase = require('mime-db');
