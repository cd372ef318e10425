import type { Plugin } from 'vite';
import { buildApart } from './build-apart.ts';
import { thirdPartyLicences } from './third-party-licences.ts';

/** Bundles the panel into one script and one style sheet in `report/`, which the command puts into its HTML report. */
export function reportPage(): Plugin {
  return {
    name: 'orgside:report-page',
    apply: 'build',
    async generateBundle() {
      const licences = thirdPartyLicences();
      const files = await buildApart([licences.collect, licences.emit], {
        // Older targets would rewrite `light-dark()`.
        target: ['chrome123', 'firefox124', 'safari17.5'],
        cssCodeSplit: false,
        chunkSizeWarningLimit: 1500,
        rolldownOptions: {
          input: 'src/pages/html-report/main.tsx',
          output: { codeSplitting: false, entryFileNames: 'page.js', assetFileNames: 'page[extname]' },
        },
      });
      for (const { fileName, source } of files)
        this.emitFile({ type: 'asset', fileName: `report/${fileName}`, source });
    },
  };
}
