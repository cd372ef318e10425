import { defineConfig } from 'vite';

// The command is bundled whole, so the installed package has no dependencies.
export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    target: 'node20',
    outDir: 'dist-cli',
    rolldownOptions: { output: { entryFileNames: 'orgside.js' } },
  },
});
