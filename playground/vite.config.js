import { defineConfig } from 'vite';
import { declarationsPlugin } from './scripts/declarations.js';

export default defineConfig({
  // Relative addresses let the site work from any folder.
  base: './',
  worker: { format: 'es', plugins: () => [declarationsPlugin()] },
  build: {
    modulePreload: false,
    rolldownOptions: { checks: { pluginTimings: false } },
    reportCompressedSize: false,
    // The compiler is one file of 4 MB, and loads last.
    chunkSizeWarningLimit: 5000,
  },
});
