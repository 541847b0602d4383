// What a script imports. It runs under the script's own Node, which may be as old as 20.
import './old-node.js';

export * from '../out/core/index.js';
