import { fileURLToPath } from 'node:url';
import { PARTS } from '../../../src/org/files/part-types.ts';
import { lower, splitNamespace } from '../../../src/org/names.ts';
import { FolderApex } from '../../../src/project/folder-apex.ts';
import { describeObjects, mentionedObjects, namedObjects } from '../../../src/project/folder-objects.ts';
import { SourceFolder } from '../../../src/project/source-folder.ts';
import { durableIdOf } from './ids.ts';

export const DEMO_ORG = fileURLToPath(new URL('../../fixtures/demo-org', import.meta.url));

export const DEPLOYED_AT = '2026-01-15T09:30:00.000+0000';

/** An org holds nothing that would not deploy. */
export const IGNORE_BROKEN = { skipped() {} };

/** A source folder, with what all tables need to know of it. */
export function openSource(path, switches) {
  const folder = new SourceFolder(path);
  const apex = new FolderApex(folder);
  const triggers = apex.triggers().flatMap(({ trigger }) => trigger ?? []);
  const names = [
    ...namedObjects(
      folder,
      triggers.map(({ object }) => object),
    ),
    ...mentionedObjects(folder),
  ];
  const objects = describeObjects(folder, names).map((object) => ({
    ...object,
    id: durableIdOf(object.name),
  }));
  const objectNamed = (name) =>
    objects.find((object) => folder.sameObject(name, object.name)) ?? {
      name,
      label: name,
      id: durableIdOf(name),
    };
  const rollUps = folder
    .parts(PARTS.fields, undefined, { ...IGNORE_BROKEN, mentioning: 'summaryForeignKey' })
    .filter(({ metadata }) => metadata.summaryForeignKey)
    .map(({ object, metadata }) => {
      const [child, field] = metadata.summaryForeignKey.split('.');
      return { parent: objectNamed(object).name, child, field };
    });

  const packagingOf = ({ namespace, managed }) => {
    const installed = switches.unlockedPackages.includes(namespace) ? 'installedEditable' : 'installed';
    return { NamespacePrefix: namespace ?? null, ManageableState: managed ? installed : 'unmanaged' };
  };

  return {
    packagingOf,
    rollUps,
    lookups: folder.parts(PARTS.fields, undefined, { ...IGNORE_BROKEN, mentioning: 'referenceTo' }),
    folder,
    apex,
    triggers,
    objects,
    objectNamed,
    parts: (type) => folder.parts(type, undefined, IGNORE_BROKEN),

    entity(name) {
      const object = objectNamed(name);
      return { DurableId: object.id, QualifiedApiName: object.name, Label: object.label };
    },

    /** A prefix other than the project's own marks an installed package. */
    identify(fullName) {
      const { name, namespace = folder.namespace } = splitNamespace(fullName);
      const managed = lower(namespace ?? '') !== lower(folder.namespace ?? '');
      return { name, packaging: packagingOf({ namespace, managed }) };
    },
  };
}

/** A column's value for a custom object is its name in some orgs and its id in others. */
export function tableValue({ name, id }, switches) {
  return switches.objectIdsInTables ? id : name;
}
