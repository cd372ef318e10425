// Reads a log from a file, off the page's thread. It needs no org.
import { expose } from 'comlink';
import { readBlob } from '../../../logs/read-blob.ts';
import { outcomeOf } from '../../../org-door/outcome.ts';

const read = (file: Blob) => outcomeOf(readBlob(file));

export type ReadInWorker = typeof read;

expose(read);
