// Builds the library and command into dist/lib, and the app into dist/app.
import { execSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
execSync('tsc -p tsconfig.lib.json && vite build --logLevel warn', { stdio: 'inherit' });
chmodSync('dist/lib/cli/main.js', 0o755);
