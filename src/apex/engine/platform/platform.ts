import { equal } from '../../values/compare.ts';
import { fromTruth, UNKNOWN, type Value } from '../../values/value.ts';
import type { Call, Run } from '../run.ts';
import { callCollection } from './collection-methods.ts';
import { callConfigType } from './config-rows.ts';
import { callEnum } from './enums.ts';
import { callGlobalDescribe, callReflection } from './reflection.ts';
import { asText, callString } from './strings.ts';
import { callSystem } from './system.ts';

/** What every value has, unless its class overrides it. */
function callObject(_: Run, { receiver, name, args, class: of }: Call): Value | undefined {
  if (!receiver) return undefined;
  if (name.key === 'equals') return fromTruth(equal(receiver, args[0] ?? UNKNOWN));
  if (name.key === 'tostring') return asText(receiver);
  if (name.key === 'clone' && of) return receiver;
  return name.key === 'hashcode' ? UNKNOWN : undefined;
}

const LIBRARIES = [
  callSystem,
  callObject,
  callGlobalDescribe,
  callCollection,
  callString,
  callEnum,
  callConfigType,
  callReflection,
];

/** Answers a call of the platform's own library, where its result or effect matters to a trace. */
export function callPlatform(run: Run, call: Call): Value | undefined {
  for (const library of LIBRARIES) {
    const result = library(run, call);
    if (result) return result;
  }
  return undefined;
}
