export const MAX_LENGTH = 200_000;
export const MAX_DEPTH = 100;

/** A refusal to convert. Its message is written for the user. */
export class ConversionError extends Error {
  override name = 'ConversionError';
}

export function checkLength(length: number, most = MAX_LENGTH): void {
  if (length <= most) return;
  throw new ConversionError(
    `This text is too long to convert: it has ${length.toLocaleString('en')} characters, and the limit is ${most.toLocaleString('en')}.`,
  );
}

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new ConversionError(`This text is nested too deeply to convert: the limit is ${MAX_DEPTH} levels.`);
}
