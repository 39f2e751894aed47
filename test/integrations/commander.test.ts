import { Command } from '@commander-js/extra-typings';
import { EnumParseError } from 'define-enum';
import { expect, expectTypeOf, test } from 'vitest';
import { createProgram } from '../../examples/recipes/commander';
import { Priority, Status } from '../../examples/recipes/enums';

const optionsOf = (...args: string[]) =>
  createProgram()
    .exitOverride()
    .configureOutput({ writeErr: () => {} })
    .parse(args, { from: 'user' })
    .opts();

test('options come out as plain and branded members', () => {
  const options = optionsOf('--status', 'done', '--priority', 'HIGH');
  expect(options).toEqual({ status: Status.Done, priority: Priority.High });
  expectTypeOf(options.status).toEqualTypeOf<Status>();
  expectTypeOf(options.priority).toEqualTypeOf<Priority | undefined>();
});

test('an option that is left out takes its default member', () => {
  expect(optionsOf()).toEqual({ status: Status.Open });
});

test('the help lists the choices', () => {
  const help = createProgram().helpInformation().replace(/\s+/g, ' ');
  expect(help).toContain('choices: "open", "in-progress", "done", default: "open"');
  expect(help).toContain('choices: "low", "high"');
});

test('a bad choice is a usage error that lists the members', () => {
  expect(() => optionsOf('--status', 'closed')).toThrow(
    'Allowed choices are open, in-progress, done.',
  );
});

test("the parser's miss is a usage error with the enum's message", () => {
  expect(() => optionsOf('--priority', 'hgih')).toThrow(
    expect.objectContaining({
      code: 'commander.invalidArgument',
      message: expect.stringContaining('Did you mean "high"?'),
    }),
  );
});

test("commander rethrows the error of an enum's own parse, and prints no usage error", () => {
  const program = new Command().exitOverride().option('--status <status>', '', Status.parse);
  expect(() => program.parse(['--status', 'closed'], { from: 'user' })).toThrow(EnumParseError);
});
