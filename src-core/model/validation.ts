import { z } from 'zod';
import { badInput, type PlannerError, type Problem } from './errors.ts';

const PROBLEMS_IN_MESSAGE = 8;
const QUOTED_LENGTH = 40;
/** Far deeper than any of our formats, and far short of what overflows a stack. */
export const MAX_NESTING = 64;

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
};

function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing');
  return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
}

function describeMinimum(issue: z.core.$ZodRawIssue<z.core.$ZodIssueTooSmall>): string {
  if (issue.origin === 'string') return 'must not be empty';
  if (issue.origin === 'array') {
    return `needs at least ${issue.minimum} ${issue.minimum === 1 ? 'entry' : 'entries'}`;
  }
  const found = `but is ${quote(issue.input)}`;
  if (!issue.inclusive) return `must be above ${issue.minimum}, ${found}`;
  if (issue.minimum === 0) return `must not be negative, ${found}`;
  return `must be at least ${issue.minimum}, ${found}`;
}

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'is missing';
  const found = `but is ${quote(issue.input)}`;
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, ${found}`;
    case 'invalid_value':
      return `must be ${issue.values.map(quote).join(' or ')}, ${found}`;
    case 'too_small':
      return describeMinimum(issue);
    case 'too_big':
      if (issue.origin === 'array') return `may have at most ${issue.maximum} entries`;
      if (issue.origin === 'string') return `may have at most ${issue.maximum} characters`;
      return `must be at most ${issue.maximum}, ${found}`;
    default:
      return undefined;
  }
}

export function formatPath(path: Problem['path']): string {
  const parts = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`));
  return parts.join('').replace(/^\./, '');
}

function formatProblem({ path, message }: Problem): string {
  return path.length > 0 ? `${formatPath(path)} ${message}` : message;
}

/** One error for all of a document's problems; `subject` reads like "The scenario". */
export function invalidDocument(subject: string, problems: Problem[]): PlannerError {
  const lines = problems.slice(0, PROBLEMS_IN_MESSAGE).map(formatProblem);
  if (problems.length > lines.length) lines.push(`and ${problems.length - lines.length} more`);
  const detail = lines.length === 1 ? ` ${lines[0]}` : `\n  ${lines.join('\n  ')}`;
  return badInput(`${subject} is not valid:${detail}`, problems);
}

export type Validated<T> = { value: T; problems: [] } | { value: undefined; problems: Problem[] };

export function validate<T>(schema: z.ZodType<T>, input: unknown): Validated<T> {
  const outcome = schema.safeParse(input, { error: describeIssue });
  if (outcome.success) return { value: outcome.data, problems: [] };
  const problems = outcome.error.issues.map(({ path, message }) => ({
    path: path.map((key) => (typeof key === 'number' ? key : String(key))),
    message,
  }));
  return { value: undefined, problems };
}

export function parseWith<T>(schema: z.ZodType<T>, input: unknown, subject: string): T {
  const { value, problems } = validate(schema, input);
  if (problems.length > 0) throw invalidDocument(subject, problems);
  return value as T;
}

export function isNestedTooDeeply(value: unknown, levelsLeft = MAX_NESTING): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (levelsLeft === 0) return true;
  const parts = Array.isArray(value) ? value : Object.values(value);
  return parts.some((part) => isNestedTooDeeply(part, levelsLeft - 1));
}

function collectUnlisted(schema: unknown, values: unknown[], path: string): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodPrefault) {
    const present = values.filter((value) => value !== undefined);
    return collectUnlisted(schema.unwrap(), present, path);
  }
  if (schema instanceof z.ZodArray)
    return collectUnlisted(schema.element, values.flat(), `${path}[]`);
  if (!(schema instanceof z.ZodObject)) return [];

  const objects = values as Record<string, unknown>[];
  const names = new Set<string>();
  for (const object of objects) for (const name in object) names.add(name);
  const placeOf = (name: string): string => (path ? `${path}.${name}` : name);
  const unlisted = [...names].filter((name) => !Object.hasOwn(schema.shape, name));
  const deeper = Object.entries(schema.shape).flatMap(([name, part]) => {
    const inner = objects.map((object) => object[name]);
    return collectUnlisted(part, inner, placeOf(name));
  });
  return [...unlisted.map(placeOf), ...deeper];
}

/** What a valid document holds beyond its schema, at any depth, such as `operators[].pins[].car`. */
export function unlistedFields(schema: z.ZodType, document: unknown): string[] {
  return collectUnlisted(schema, [document], '');
}

/** Checked before the fields, since another format or version would fail on all of them. */
export function headerProblems(input: unknown, format: string, version: number): Problem[] {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    return [{ path: [], message: `it must be a JSON object with "format": "${format}"` }];
  }
  if (isNestedTooDeeply(input)) {
    return [{ path: [], message: `it is nested more than ${MAX_NESTING} levels deep` }];
  }
  const header = input as { format?: unknown; version?: unknown };
  if (header.format !== format) {
    return [{ path: ['format'], message: `must be "${format}", but is ${quote(header.format)}` }];
  }
  if (typeof header.version === 'number' && header.version > version) {
    const message =
      `is ${header.version}, newer than the version ${version} that this release reads. ` +
      'Update Carshare Planner to open it.';
    return [{ path: ['version'], message }];
  }
  return [];
}
