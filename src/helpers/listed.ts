/** Such as "A, B and C". */
export const listed = (names: readonly string[]) => new Intl.ListFormat('en-GB').format(names);
