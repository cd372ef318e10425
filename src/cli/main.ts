#!/usr/bin/env node
import { parentPort, workerData } from 'node:worker_threads';
import { runInProcess } from './process.ts';
import { workOn } from './threads/further-thread.ts';
import { tuneV8 } from './v8-tuning.ts';

if (!parentPort) tuneV8();

await (parentPort ? workOn(workerData, parentPort) : runInProcess(new URL(import.meta.url)));
