import { TABLES } from './001-tables.ts';
import { PARTS } from './002-parts.ts';

/**
 * Entry n takes a library from version n to n + 1. A released entry never changes: add another,
 * and a fixture of the new version under test/fixtures/formats.
 */
export const MIGRATIONS: readonly string[] = [TABLES, PARTS];
