// CKEditor 4 checks nothing: one wrong setting throws during start-up and leaves no editor at all.

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isNumber: Test = (value) => typeof value === 'number';
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const listOf = (test: Test) => (value: unknown) => Array.isArray(value) && value.every(test);
const isTexts: Test = (value) => isText(value) || listOf(isText)(value);
const isPluginNames: Test = (value) =>
  isTexts(value) && namesIn(value).every((name) => /^[\w-]+$/.test(name));
const isButtonGroup: Test = (group) => group === '/' || listOf(isText)(isRecord(group) ? group.items : group);
const isNamedGroup: Test = (group) => isText(group) || (isRecord(group) && isText(group.name));

const SHAPES: [keys: RegExp, test: Test, expected: string][] = [
  [
    /^toolbar$/,
    (value) => isText(value) || listOf(isButtonGroup)(value),
    "a toolbar's name, or a list of button groups",
  ],
  [/^toolbar_/, listOf(isButtonGroup), 'a list of button groups, such as [["Bold", "Italic"]]'],
  [/^toolbarGroups$/, listOf(isNamedGroup), 'a list of groups, such as [{ "name": "basicstyles" }]'],
  [/^(extraPlugins|removePlugins)$/, isPluginNames, 'plugin names, separated by commas'],
  [/^contentsCss$/, isTexts, 'text or a list of texts'],
  [
    /^(removeButtons|language|defaultLanguage|format_tags|font_names|fontSize_sizes|uiColor|bodyClass|bodyId|docType)$/,
    isText,
    'text',
  ],
  [/^(height|width)$/, (value) => isText(value) || isNumber(value), 'a number of pixels, or a CSS length'],
  [
    /^(enterMode|shiftEnterMode)$/,
    (value) => value === 1 || value === 2 || value === 3,
    '1 (p), 2 (br) or 3 (div)',
  ],
  [/^startupMode$/, (value) => value === 'wysiwyg' || value === 'source', '"wysiwyg" or "source"'],
  [/^keystrokes$/, listOf(Array.isArray), 'a list of [key, command] pairs'],
  [/^blockedKeystrokes$/, listOf(isNumber), 'a list of key codes'],
  [
    /^protectedSource$/,
    listOf((value) => value instanceof RegExp),
    'a list of regular expressions, which only a config file can give',
  ],
  [
    /^(format_\w+|coreStyles_\w+)$/,
    (value) => isRecord(value) && isText(value.element),
    'a style, such as { "element": "b" }',
  ],
  [
    /^on$/,
    (value) => isRecord(value) && Object.values(value).every((one) => typeof one === 'function'),
    'a set of functions, which only a config file can give',
  ],
];

const SITE_OWNED = new Set(['customConfig', 'plugins', 'skin', '__proto__']);
const ESSENTIAL_PLUGINS = ['wysiwygarea', 'toolbar'];

/** A comma-separated setting, which newer versions also take as a list. */
export function namesIn(setting: unknown): string[] {
  return String(setting ?? '')
    .split(/[\s,]+/)
    .filter(Boolean);
}

/** Why a user may not give this setting this value, as a sentence; undefined if they may. */
export function settingFault(key: string, value: unknown): string | undefined {
  if (SITE_OWNED.has(key)) return `"${key}" belongs to the site and cannot be changed.`;
  const shape = SHAPES.find(([keys]) => keys.test(key));
  if (shape && !shape[1](value)) return `"${key}" must be ${shape[2]}.`;
  const essential =
    key === 'removePlugins' && namesIn(value).find((name) => ESSENTIAL_PLUGINS.includes(name));
  return essential ? `"removePlugins" names ${essential}, without which there is no editor.` : undefined;
}
