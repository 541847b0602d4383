import { fileURLToPath } from 'node:url';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

export default defineConfig({
  root: fileURLToPath(new URL('../renderer', import.meta.url)),
  // The browser host serves the page below its token.
  base: './',
  plugins: [vue()],
  logLevel: 'warn',
  build: {
    outDir: '../out/renderer',
    emptyOutDir: true,
    license: { fileName: 'licenses.md' },
    // Every chunk comes from the user's own disk.
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
  },
});
