import { isPlatformName } from '../../program/platform-names.ts';
import { nameOf, typeNamed } from '../../syntax/ast.ts';
import { joinAll, mapOptions } from '../../values/join.ts';
import { derived, objectsOf } from '../../values/types.ts';
import {
  constant,
  fromTruth,
  isNull,
  NULL,
  stringOf,
  type TypeValue,
  UNKNOWN,
  unknownOf,
  type Value,
} from '../../values/value.ts';
import { construct, foreignInstance, opaqueInstance } from '../construct.ts';
import { extendsType, readForeignField, writeForeignField } from '../members.ts';
import type { Call, Run } from '../run.ts';
import { askForRowsBehind } from './config-rows.ts';

const GLOBAL_DESCRIBE = 'Schema.getGlobalDescribe';

/** Methods of every record, which are no sign of a class that is missing. */
const RECORD_METHODS =
  /^(clear|clone|get(clonesourceid|errors|options|populatedfieldsasmap|quickactionname|sobjects?)|haserrors|is(clone|set)|putsobject|recalculateformulas|setoptions)$/;

export function typeForName(run: Run, { args }: Call): Value {
  const prefix = args.length > 1 ? stringOf(args[0]) : undefined;
  return mapOptions(args.at(-1) ?? UNKNOWN, (option) => {
    const name = stringOf(option)?.trim();
    askForRowsBehind(run, option);
    if (!name) return isNull(option) || name === '' ? NULL : derived([option], typeNamed('Type'));
    const scope = run.stack.at(-1)?.owner;
    const found =
      (prefix ? run.program.resolve(`${prefix}.${name}`) : undefined) ??
      run.program.resolve(name) ??
      run.program.resolve(name, scope);
    if (found) return { kind: 'type', name: found.name, class: found };
    // It may be an object, or a class that a folder lacks; code that tries another name next must get to do so.
    return joinAll([{ kind: 'type', name }, NULL]);
  });
}

/** What `JSON.deserialize` makes of a type: an object whose fields may hold anything. */
export const deserialised = (run: Run, type: Value): Value =>
  mapOptions(type, (option) => {
    if (option.kind !== 'type') return derived([option]);
    return option.class ? opaqueInstance(run, option.class) : UNKNOWN;
  });

function callType(run: Run, type: TypeValue, { name, args: [other], at }: Call): Value {
  if (name.key === 'getname') return constant(type.name);
  if (name.key === 'isassignablefrom' && other?.kind === 'type' && other.class)
    return fromTruth(extendsType(run, other.class, type.class?.key ?? type.name));
  if (name.key !== 'newinstance') return UNKNOWN;
  if (type.class) return construct(run, type.class, [], at);
  return /^\w[\w.]*$/.test(type.name) && !isPlatformName(type.name.toLowerCase())
    ? foreignInstance(run, type.name)
    : UNKNOWN;
}

function callObjectToken(run: Run, object: string, { name }: Call): Value {
  if (name.key === 'getdescribe' || name.key === 'getsobjecttype') return { kind: 'object', name: object };
  if (name.key === 'getname' || name.key === 'getlocalname') return constant(object);
  return name.key === 'newsobject' ? foreignInstance(run, object) : UNKNOWN;
}

const tokens = (names: string[]) => joinAll(names.map((name) => ({ kind: 'object', name })));

/** Types, object tokens, and the methods that every record has. */
export function callReflection(run: Run, call: Call): Value | undefined {
  const { receiver, name, args, typeName, at } = call;
  if (call.class) return undefined;
  if (!receiver) {
    if (name.key === 'getglobaldescribe') return { ...UNKNOWN, path: GLOBAL_DESCRIBE };
    if (name.key === 'getsobjecttype') return tokens([typeName]);
    // Such as `Account.Name.getDescribe()`.
    if (name.key === 'getdescribe' || name.key === 'tostring' || /__[a-z]+\./i.test(typeName)) return UNKNOWN;
    const isSetting = /__(c|mdt)$/i.test(typeName);
    if (isSetting) run.settings.add(typeName.toLowerCase());
    return isSetting ? unknownOf(name.key === 'getall' ? undefined : typeNamed(typeName)) : undefined;
  }
  if (
    name.key === 'newinstance' &&
    receiver.kind === 'unknown' &&
    typeName.toLowerCase() === 'type' &&
    !receiver.earlier
  ) {
    const source = receiver.configType
      ? `in ${receiver.configType}, whose rows are not available`
      : 'only at run time';
    run.steps.push({ kind: 'unresolved', text: `Type.newInstance: the class is named ${source}`, at });
    return derived([receiver]);
  }
  if (receiver.kind === 'type') return callType(run, receiver, call);
  if (receiver.kind === 'object') return callObjectToken(run, receiver.name, call);
  if (name.key === 'getsobjecttype') return tokens(objectsOf(receiver));
  const field =
    stringOf(args[0]) ?? (args[0]?.kind === 'unknown' ? args[0].path?.split('.').at(-1) : undefined);
  if (name.key === 'get') return field ? readForeignField(run, receiver, nameOf(field)) : derived([receiver]);
  if (name.key === 'put') {
    if (field) writeForeignField(run, receiver, nameOf(field), args[1] ?? UNKNOWN);
    run.steps.push({ kind: 'record-write', at });
    return UNKNOWN;
  }
  return name.key === 'clone' ? receiver : RECORD_METHODS.test(name.key) ? UNKNOWN : undefined;
}

/** `Schema.getGlobalDescribe().get(name)`, which is no ordinary map. */
export function callGlobalDescribe(_: Run, { receiver, name, args }: Call): Value | undefined {
  const object = stringOf(args[0]);
  const applies = receiver?.kind === 'unknown' && receiver.path === GLOBAL_DESCRIBE && name.key === 'get';
  return applies && object ? tokens([object]) : undefined;
}
