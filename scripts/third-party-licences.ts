import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;

/**
 * Two Vite plugins. `collect` notes the packages in a build, and goes into every nested build too (Vite's own
 * `build.license` misses those). `emit` writes their licences beside the outermost build's output.
 */
export function thirdPartyLicences() {
  const folders = new Set();

  // A package's prebuilt bundle may hold its dependencies, where the build cannot see them.
  function add(folder) {
    if (folders.has(folder) || !existsSync(folder)) return;
    folders.add(folder);
    for (const name of Object.keys(packageIn(folder).dependencies ?? {})) {
      const homes = [folder, folder.slice(0, folder.indexOf('/node_modules/'))];
      add(homes.map((home) => `${home}/node_modules/${name}`).find(existsSync) ?? '');
    }
  }

  const collect = {
    name: 'orgside:collect-licences',
    renderChunk(_code, chunk) {
      for (const id of chunk.moduleIds) add(PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[1] ?? '');
    },
  };
  const emit = {
    name: 'orgside:emit-licences',
    enforce: 'post',
    generateBundle() {
      const source = [...folders]
        .sort()
        .map(noticeFor)
        .join(`\n\n${'-'.repeat(80)}\n\n`);
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source });
      this.emitFile({ type: 'asset', fileName: 'LICENSE.txt', source: readFileSync('LICENSE') });
    },
  };
  return { collect, emit };
}

function packageIn(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

function noticeFor(folder) {
  const { name, version, license, repository, homepage } = packageIn(folder);
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[sc]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [
    `${name} ${version} (${license})\nSource: ${repository?.url ?? repository ?? homepage}`,
    ...texts,
  ].join('\n\n');
}
