import { defineEnum, defineVariants, EnumDefinitionError } from 'define-enum';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';

const KEYS = ['Open', 'Paid', 'toString', 'valueOf', 'constructor', '__proto__', 'call'];
const Status = defineEnum(KEYS);
const Event = defineVariants(Object.fromEntries(KEYS.map((tag) => [tag, null])));

class Base {
  Paid() {
    return 'inherited';
  }
}

class Handlers extends Base {
  #answer = 'private';
  Open() {
    return this.#answer;
  }
  toString() {
    return 'written';
  }
  static Open() {
    return this.name;
  }
}

describe.each([
  ['an enum', (key, ...rest) => Status.match(key, ...rest)],
  ['variants', (tag, ...rest) => Event.match(Event.members[tag](), ...rest)],
  ['variants, given a copy', (tag, ...rest) => Event.match({ tag }, ...rest)],
])('the match of %s', (_, match) => {
  const answersOf = (handlers) => KEYS.map((key) => match(key, handlers, () => '')).filter(Boolean);

  it("calls a class's methods, but not its constructor", () => {
    expect(answersOf(new Handlers())).toEqual(['private', 'inherited', 'written']);
  });

  it('calls static methods, but not those of every function', () => {
    expect(answersOf(Handlers)).toEqual(['Handlers']);
  });

  it('gives a handler its object as this', () => {
    const handlers = {
      Open() {
        return this.Paid();
      },
      Paid: () => 'paid',
    };
    expect(match('Open', handlers)).toBe('paid');
    expect(match('Open', Object.create(handlers))).toBe('paid');
  });

  it('finds nothing that every object inherits, in any realm', () => {
    for (const handlers of [{}, runInNewContext('({})'), runInNewContext('new (class {})')]) {
      expect(answersOf(handlers)).toEqual([]);
      expect(() => match('valueOf', handlers)).toThrow(EnumDefinitionError);
    }
  });
});

it("calls a method under a member's second key", () => {
  const Twins = defineEnum({ New: 1, Open: 1 }, { allowDuplicates: true });
  expect(Twins.match(1, new Handlers())).toBe('private');
});
