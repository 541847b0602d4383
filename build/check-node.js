// The sources need Node 24. Under an older one they would fail with no word of the cause.
import { exitWithTooOldNode, isRecentNode } from './pinned-node.js';

if (!isRecentNode()) exitWithTooOldNode();
