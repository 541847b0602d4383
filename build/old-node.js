// A module of its own, so that it has run before the first line of the core does.
import { createRequire } from 'node:module';
import { isRecentNode } from './pinned-node.js';

if (!isRecentNode()) createRequire(import.meta.url)('../out/core/polyfills.cjs');
