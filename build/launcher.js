#!/usr/bin/env node
// The `carshare` command. It is plain JavaScript, since it starts under the system's Node.
import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';
import { isRecentNode, recentNode } from './pinned-node.js';

const CLI = new URL('../out/core/cli.js', import.meta.url);

function fail(message) {
  process.stderr.write(`error: ${message}\n`);
  process.exit(1);
}

function runUnder(node) {
  const child = spawn(node, [fileURLToPath(CLI), ...process.argv.slice(2)], { stdio: 'inherit' });
  // Windows hands Ctrl-C to the child itself, and would end it outright on a signal from here.
  const forward = (signal) => process.platform === 'win32' || child.kill(signal);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, forward);
  child.on('error', (error) => fail(`Cannot start ${node}: ${error.message}`));
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}

if (isRecentNode()) await import(CLI.href);
else runUnder(recentNode());
