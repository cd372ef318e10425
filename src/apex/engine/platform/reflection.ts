import type { SourceRef } from '../../../documents/tree.ts';
import { isPlatformName, localName } from '../../program/platform-names.ts';
import { nameOf, typeNamed } from '../../syntax/ast.ts';
import { namingAs } from '../../values/field-names.ts';
import { either, joinAll, mapOptions } from '../../values/join.ts';
import { Trait } from '../../values/traits.ts';
import { derived, objectsOf, typeKey, typeOf } from '../../values/types.ts';
import {
  amended,
  fromTruth,
  isNull,
  NULL,
  optionsOf,
  type Single,
  spelled,
  stringOf,
  type TypeValue,
  traitsOf,
  UNKNOWN,
  unknownOf,
  unknownWith,
  type Value,
} from '../../values/value.ts';
import { construct, foreignInstance, markUnseenConstructor, opaqueInstance } from '../construct.ts';
import { fieldNamesAfter, noteFieldPut } from '../evidence/field-writes.ts';
import { queried, relatedOrigins } from '../evidence/provenance.ts';
import { noteRecordWrite, unknownField } from '../evidence/records.ts';
import { extendsType, readForeignField, writeForeignField } from '../members.ts';
import { type Call, cut, type Run } from '../run.ts';
import { callAccessors } from './callbacks.ts';
import { askForRowsBehind } from './config-rows.ts';
import { copyOfObject } from './copies.ts';

const GLOBAL_DESCRIBE = 'Schema.getGlobalDescribe';

/** Methods of every record, which are no sign of a class that is missing. */
const RECORD_METHODS =
  /^(clear|clone|get(clonesourceid|errors|options|populatedfieldsasmap|quickactionname|sobjects?)|haserrors|is(clone|set)|putsobject|recalculateformulas|setoptions)$/;

export function typeForName(run: Run, { args }: Call): Value {
  const prefix = args.length > 1 ? stringOf(args[0]) : undefined;
  const names = optionsOf(args.at(-1) ?? UNKNOWN).flatMap((option): Single[] => {
    const among = option.kind === 'unknown' ? option.among : undefined;
    return [...(among?.names.map(spelled) ?? []), ...(among?.isAll ? [] : [option])];
  });
  return mapOptions(either(names), (option) => {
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

/** What `JSON.deserialize` makes of a type: an object whose fields may hold anything, set through their setters. */
export const deserialised = (run: Run, type: Value, at: SourceRef): Value =>
  mapOptions(type, (option) => {
    if (option.kind !== 'type') return derived([option]);
    const { type = typeNamed(option.name), scope = option.class } = option.written ?? {};
    callAccessors(run, type, scope, 'setter', at);
    return option.class
      ? Object.assign(opaqueInstance(run, option.class), { isExact: true })
      : option.written
        ? unknownOf(type, scope)
        : UNKNOWN;
  });

function callType(run: Run, type: TypeValue, { name, args: [other], at }: Call): Value {
  if (name.key === 'getname') return spelled(type.name);
  if (name.key === 'isassignablefrom' && other?.kind === 'type' && other.class)
    return fromTruth(extendsType(run, other.class, type.class?.key ?? type.name));
  if (name.key !== 'newinstance') return UNKNOWN;
  if (type.class && !type.class.declaration) markUnseenConstructor(run, type.name, type.class, [], at);
  if (type.class) return construct(run, type.class, [], at);
  return /^\w[\w.]*$/.test(type.name) && !isPlatformName(type.name.toLowerCase())
    ? foreignInstance(run, type.name)
    : UNKNOWN;
}

function callObjectToken(run: Run, object: string, { name }: Call): Value {
  if (name.key === 'getdescribe' || name.key === 'getsobjecttype') return { kind: 'object', name: object };
  if (name.key === 'getname' || name.key === 'getlocalname') return spelled(object);
  return name.key === 'newsobject' ? foreignInstance(run, object) : UNKNOWN;
}

/** The token, describe or name of an object that is not known. */
const SOME_OBJECT = unknownWith({ traits: Trait.schema });

const tokens = (names: string[]) =>
  names.length > 0 ? joinAll(names.map((name) => ({ kind: 'object', name }))) : SOME_OBJECT;

/** An id may be of any object, unless it was read from a record's own id or a standard lookup. */
const tokenOf = (value: Single) =>
  tokens(value.kind === 'unknown' && value.leftover && !value.type ? [] : objectsOf(value));

/** A field that is named at run time may be any of those that are known. */
function forgetFields(run: Run, record: Single): void {
  for (const field of record.kind === 'instance' ? record.fields.values() : [])
    run.heap.widen(field, UNKNOWN);
}

/** Types, object tokens, and the methods that every record has. */
export function callReflection(run: Run, call: Call): Value | undefined {
  const { receiver, name, args, typeName, at } = call;
  if (call.class) return undefined;
  if (!receiver) {
    if (name.key === 'getglobaldescribe') return unknownWith({ path: GLOBAL_DESCRIBE });
    if (name.key === 'getsobjecttype') return tokens([typeName]);
    // Such as `Account.Name.getDescribe()`.
    if (name.key === 'getdescribe' || name.key === 'tostring' || /__[a-z]+\./i.test(typeName))
      return namingAs(UNKNOWN, fieldNamesAfter(call));
    const isSetting = /__(c|mdt)$/i.test(typeName);
    if (isSetting) run.settings.add(typeName.toLowerCase());
    if (!isSetting) return undefined;
    return amended(queried(typeName), { type: name.key === 'getall' ? undefined : typeNamed(typeName) });
  }
  if (
    name.key === 'newinstance' &&
    receiver.kind === 'unknown' &&
    (typeName.toLowerCase() === 'type' || !typeName)
  ) {
    const source = receiver.configType
      ? `in ${receiver.configType}, whose rows are not available`
      : 'only at run time';
    if (traitsOf(receiver) & Trait.overflow)
      cut(run, 'Type.newInstance is given more names than are told apart.', at);
    else run.steps.push({ kind: 'unresolved', text: `Type.newInstance: the class is named ${source}`, at });
    return derived([receiver]);
  }
  if (receiver.kind === 'type') return callType(run, receiver, call);
  if (receiver.kind === 'object') return callObjectToken(run, receiver.name, call);
  if (name.key === 'getsobjecttype') return tokenOf(receiver);
  const [first = UNKNOWN, second = UNKNOWN] = args;
  const field = stringOf(first) ?? (first.kind === 'unknown' ? first.path?.split('.').at(-1) : undefined);
  if (name.key === 'get') {
    if (field) return readForeignField(run, receiver, nameOf(field), at);
    if (receiver.kind !== 'unknown') return derived([receiver]);
    const value = unknownField(run, receiver, undefined, '', at);
    // Child records are a list whose type is not known.
    if (optionsOf(first).some((index) => typeKey(typeOf(index)) === 'integer'))
      value.origins = receiver.origins;
    return value;
  }
  if (name.key === 'put') {
    if (field) writeForeignField(run, receiver, nameOf(field), second);
    else forgetFields(run, receiver);
    if (
      receiver.kind === 'instance' ||
      objectsOf(receiver).length > 0 ||
      typeName.toLowerCase() === 'sobject'
    )
      noteRecordWrite(run, receiver, field && localName(field), second, at);
    noteFieldPut(run, receiver, first, call);
    return UNKNOWN;
  }
  if (/^getsobjects?$/.test(name.key))
    return unknownWith({ origins: relatedOrigins(receiver, field ?? '?') });
  if (/^(clear|putsobject|recalculateformulas)$/.test(name.key)) forgetFields(run, receiver);
  return name.key === 'clone'
    ? copyOfObject(run, receiver, at)
    : RECORD_METHODS.test(name.key)
      ? UNKNOWN
      : undefined;
}

/** `Schema.getGlobalDescribe().get(name)`, which is no ordinary map. */
export function callGlobalDescribe(_: Run, { receiver, name, args }: Call): Value | undefined {
  const object = stringOf(args[0]);
  const applies = receiver?.kind === 'unknown' && receiver.path === GLOBAL_DESCRIBE && name.key === 'get';
  return applies && object ? tokens([object]) : undefined;
}
