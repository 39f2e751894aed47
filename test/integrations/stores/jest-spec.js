/* global jest, test, expect */
import { checkRunner } from './runner-checks';

const VALUES = './values.cjs';
const actual = jest.requireActual(VALUES);
const automocked = jest.createMockFromModule(VALUES);

jest.doMock(VALUES, () => ({ ...automocked, Stage: jest.requireActual(VALUES).Stage }));

checkRunner({ test, expect, modules: { actual, automocked, restored: jest.requireMock(VALUES) } });
