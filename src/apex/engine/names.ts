import type { ApexClass } from '../program/classes.ts';
import { isPlatformName, unqualified } from '../program/platform-names.ts';
import type { Expression, Name } from '../syntax/ast.ts';
import { join, mapOptions, withoutNull } from '../values/join.ts';
import { isNull, NULL, optionsOf, type Single, UNKNOWN, unknownWith, type Value } from '../values/value.ts';
import { forEachPossible } from './dispatch.ts';
import { classOf, placeIn, placeInScope, readForeignField, readPlace } from './members.ts';
import { enumConstants } from './platform/enums.ts';
import { triggerVariable } from './platform/trigger-context.ts';
import type { Frame, Qualifier } from './run.ts';
import { read } from './state/variables.ts';

const qualifier = ({ run, owner }: Frame, path: string): Qualifier => ({
  kind: 'qualifier',
  path,
  class: run.program.resolve(path, owner),
});

export function readName(frame: Frame, name: Name, line: number): Value | Qualifier {
  if (name.key === 'this' || name.key === 'super') return frame.self ?? UNKNOWN;
  const local = frame.locals.get(name.key);
  if (local) return read(frame.run, local);
  const place = placeInScope(frame, name.key);
  if (place) return readPlace(frame, place, frame.owner.at(line));
  const inherited =
    frame.self?.fields.get(name.key)?.value ?? (name.key === 'records' ? frame.self?.args[0] : undefined);
  return inherited ?? qualifier(frame, name.text);
}

export function readMember(
  frame: Frame,
  holder: Value | Qualifier,
  { name, line, isSafe }: Expression & { kind: 'member' },
): Value | Qualifier {
  if (holder.kind === 'qualifier') return readQualified(frame, holder, name, line);
  const { run } = frame;
  const at = frame.owner.at(line);
  const readIn = (option: Single) => {
    const place = isNull(option) ? undefined : placeIn(run, option, name.key);
    run.declared = undefined;
    return place
      ? readPlace(frame, place, at)
      : isNull(option)
        ? option
        : readForeignField(run, option, name, at);
  };
  const options = optionsOf(holder);
  if (options.length === 1 && !isSafe) return readIn(options[0] as Single);
  const hasGetter = options.some(
    (option) =>
      classOf(run, option) && run.program.field(classOf(run, option) as ApexClass, name.key)?.getter,
  );
  const value = hasGetter
    ? forEachPossible(run, optionsOf(isSafe ? holder : withoutNull(holder)), readIn)
    : mapOptions(withoutNull(holder), readIn);
  // A path through a record's empty lookup gives null, as `?.` does.
  const givesNull = isSafe || !options.some((option) => classOf(run, option));
  return givesNull && options.some((option) => isNull(option) || (isSafe && option.kind === 'unknown'))
    ? join(value, NULL)
    : value;
}

function readQualified(frame: Frame, holder: Qualifier, name: Name, line: number): Value | Qualifier {
  const { run, owner } = frame;
  const field = holder.class && run.program.field(holder.class, name.key);
  if (field) return readPlace(frame, { field }, owner.at(line));
  const prefix = unqualified(holder.path);
  const key = prefix.toLowerCase();
  const enumConstant = enumConstants(key, holder.class)?.find((each) => each.name.toLowerCase() === name.key);
  if (enumConstant) return enumConstant;
  if (key === 'trigger') return triggerVariable(run, name.key);
  if (key === 'sobjecttype') return { kind: 'object', name: name.text };
  if (name.key === 'sobjecttype' && key !== 'schema') return { kind: 'object', name: prefix };
  const path = `${holder.path}.${name.text}`;
  // Namespaces are written in lower case by most; `Account.Name` is not worth a look-up until it is used as one.
  const mayBeClass = holder.class !== undefined || (!isPlatformName(key) && /^[a-z]/.test(prefix));
  return mayBeClass ? qualifier(frame, path) : { kind: 'qualifier', path, class: undefined };
}

export function evaluate(node: Expression, frame: Frame): Value {
  const named = frame.run.evaluate(node, frame);
  return named.kind === 'qualifier' ? unknownWith({ path: named.path }) : named;
}
