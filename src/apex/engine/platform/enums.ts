import type { ApexClass } from '../../program/classes.ts';
import { typeNamed } from '../../syntax/ast.ts';
import { constant, type EnumValue, stringOf, UNKNOWN, unknownOf, type Value } from '../../values/value.ts';
import type { Call, Run } from '../run.ts';
import { listOf } from './collections.ts';

const constants = (type: string, names: string[]): EnumValue[] =>
  names.map((name, ordinal) => ({ kind: 'enum', type, name, ordinal }));

const TRIGGER_OPERATIONS = constants('triggeroperation', [
  'BEFORE_INSERT',
  'AFTER_INSERT',
  'BEFORE_UPDATE',
  'AFTER_UPDATE',
  'BEFORE_DELETE',
  'AFTER_DELETE',
  'AFTER_UNDELETE',
]);

/** The constants of an enum in the source, or of the platform's `TriggerOperation`. */
export function enumConstants(key: string, of?: ApexClass): EnumValue[] | undefined {
  const { kind, name, constants: declared = [] } = of?.declaration ?? {};
  if (kind === 'enum')
    return constants(
      name?.key ?? '',
      declared.map(({ text }) => text),
    );
  return !of && key === 'triggeroperation' ? TRIGGER_OPERATIONS : undefined;
}

export function callEnum(run: Run, { receiver, name, args, typeName, class: of }: Call): Value | undefined {
  if (receiver?.kind === 'enum') {
    if (name.key === 'name') return constant(receiver.name);
    return name.key === 'ordinal' && receiver.ordinal !== undefined ? constant(receiver.ordinal) : UNKNOWN;
  }
  const all = enumConstants(typeName.toLowerCase(), of);
  if (!all) return undefined;
  if (name.key === 'values') return listOf(run, all);
  if (name.key !== 'valueof') return UNKNOWN;
  const wanted = stringOf(args[0])?.toLowerCase();
  return all.find((each) => each.name.toLowerCase() === wanted) ?? unknownOf(typeNamed(typeName), of);
}
