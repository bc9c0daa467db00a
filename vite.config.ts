import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

// manifold-3d, glTF Transform and the STEP reader import these only when they run in Node.
const rolldownOptions = { external: ['node:module', 'node:fs', 'node:path', 'fs', 'path', 'crypto'] };

export default defineConfig({
  // Relative addresses, so that any static host can serve the build under any path.
  base: './',
  plugins: [react()],
  worker: { format: 'es', rolldownOptions },
  optimizeDeps: { exclude: ['manifold-3d'] },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1500, rolldownOptions },
});
