#!/usr/bin/env node
import { FolderOrg } from '../org/project/folder-org.ts';
import { buildOverview } from '../overview/build.ts';

const [folder = '.', object = ''] = process.argv.slice(2).filter((argument) => argument !== '--json');
try {
  console.log(JSON.stringify(await buildOverview(new FolderOrg(folder), object), null, 2));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
