import type { MetadataFiles } from '../files/metadata-files.ts';
import { type Metadata, text } from '../metadata.ts';
import { sameName, splitNamespace, withNamespace } from '../names.ts';

/** A component's name has a prefix only if it comes from another namespace's package. */
interface Identity {
  name: string;
  managed: boolean;
}

export function identityInFolder(folder: MetadataFiles, fullName: string): Identity {
  const { name, namespace } = splitNamespace(fullName);
  const managed = namespace !== undefined && !sameName(namespace, folder.namespace);
  return { name: managed ? fullName : name, managed };
}

export function identityOfRow(row: Metadata, nameField: string): Identity {
  const name = text(row, nameField) ?? '';
  const managed = isManaged(row);
  return { name: managed ? withNamespace(name, text(row, 'NamespacePrefix')) : name, managed };
}

/** The org that develops a package has a namespace too, and an unlocked package is installed without one. */
export function isManaged(row: Metadata): boolean {
  const installed = /^(installed|deprecated)/i.test(text(row, 'ManageableState') ?? '');
  return installed && text(row, 'NamespacePrefix') !== undefined;
}

/** The Metadata API writes punctuation in a rule's name as in a URL. */
export function unescapeName(fullName: string): string {
  return fullName.replace(/(%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.slice(1).split('%'), (hex) => Number.parseInt(hex, 16))),
  );
}
