/** All versions of all drafts together, in characters. */
export const SIZE_CAP = 50_000_000;

/** One version, in characters. Only images that are pasted as data come near it. */
export const LARGEST_VERSION = 5_000_000;

export const LONGEST_RETENTION_DAYS = 3650;

/** The name of the error that saving or importing throws past a limit. Its message is for the user. */
export const TOO_LARGE = 'TooLargeError';

export const tooLarge = (message: string): Error => Object.assign(new Error(message), { name: TOO_LARGE });
