#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { runInProcess } from './process.ts';
import { workOn } from './threads/further-thread.ts';

// The tracer's functions all call each other. Inlining them costs V8 a third of a run's CPU time, and does not repay it.
if (!parentPort) setFlagsFromString('--no-turbo-inlining');

await (parentPort ? workOn(workerData, parentPort) : runInProcess(new URL(import.meta.url)));
