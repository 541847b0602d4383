import { TABLES } from './001-tables.ts';
import { MAPS } from './002-maps.ts';

/**
 * Entry n takes a library from version n to n + 1. A released entry never changes: add another,
 * and a fixture of the new version under test/fixtures/formats.
 */
export const MIGRATIONS: readonly string[] = [TABLES, MAPS];
