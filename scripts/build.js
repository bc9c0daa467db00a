// Builds the library and command into dist/lib, and the app into dist/app.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { transformWithOxc } from 'vite';

rmSync('dist', { recursive: true, force: true });
execSync('tsc -p tsconfig.lib.json && vite build --logLevel warn', { stdio: 'inherit' });
chmodSync('dist/lib/cli/main.js', 0o755);

// KaTeX ships each font in three formats, and every browser that runs the app takes WOFF2.
const assets = readdirSync('dist/app/assets');
const olderFonts = assets.filter((name) => /\.(woff|ttf)$/.test(name));
for (const name of olderFonts) rmSync(`dist/app/assets/${name}`);

// The service worker lists the whole build. Its text changes with any file, which is how browsers learn of an update.
const files = ['./', 'icon.svg', ...assets.filter((name) => !olderFonts.includes(name)).map((name) => `assets/${name}`)];
const build = createHash('sha256')
  .update(readFileSync('dist/app/index.html'))
  .update(readFileSync('dist/app/icon.svg'))
  .update(files.join());
const source = 'app/offline/service-worker.ts';
const { code } = await transformWithOxc(readFileSync(source, 'utf8'), source);
writeFileSync(
  'dist/app/service-worker.js',
  `const FILES = ${JSON.stringify(files)};\nconst BUILD = '${build.digest('hex')}';\n${code}`,
);
