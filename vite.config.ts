import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

// manifold-3d imports this only when it runs in Node.
const rolldownOptions = { external: ['node:module'] };

export default defineConfig({
  // Relative addresses, so that any static host can serve the build under any path.
  base: './',
  plugins: [react()],
  worker: { format: 'es', rolldownOptions },
  optimizeDeps: { exclude: ['manifold-3d'] },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1500, rolldownOptions },
});
