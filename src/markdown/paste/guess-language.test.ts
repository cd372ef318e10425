import { expect, test } from 'vitest';
import { guessLanguage } from './guess-language.ts';

test.each([
  ['apex', 'trigger T on Account (before insert) {\n  // why\n  Handler.run();\n}'],
  ['apex', '@isTest\nprivate class T\n{\n  static void a()\n  {\n    insert acc;\n  }\n}'],
  ['apex', 'List<Account> rows = [\n  SELECT Id,\n    Name,\n    Phone\n  FROM Account\n];'],
  ['apex', "System.debug('a');"],
  ['apex', 'public class Empty {}'],
  ['apex', "Account a = new Account(\n  Name = 'x',\n  Phone = '1'\n);"],
  [
    'apex',
    'public with sharing class A {\n  /**\n   Loads the rows\n   for the page\n   */\n  public String name { get; set; }\n}',
  ],
  ['soql', 'SELECT Id, (SELECT Id FROM Contacts)\nFROM Account\nWHERE Name != null'],
  ['apex', '/*\n  A licence,\n  in plain words,\n  on many lines.\n*/\npublic interface A {\n}'],
  ['apex', 'trigger T on Lead (\n  before insert,\n  after update\n) { run(); }'],
  ['soql', 'select id from account'],
  ['soql', 'FIND {Acme} IN ALL FIELDS RETURNING Account'],
  ['html', '<apex:page controller="C">\n  {!name}\n</apex:page>'],
  ['xml', '<?xml version="1.0"?>\n<Package/>'],
  ['log', '59.0 APEX_CODE,FINEST;DB,INFO\nExecute Anonymous: x\n12:00:00.1 (1)|EXECUTION_STARTED'],
  ['log', '12:00:00.12 (1200)|USER_DEBUG|[1]|DEBUG|a'],
  ['log', 'System.NullPointerException: null\nClass.A.run: line 3, column 1\nTrigger.T: line 2, column 1'],
  ['json', '{"records": []}'],
  ['javascript', "import { api } from 'lwc';\nexport default class A {\n}"],
  [undefined, 'Select the account from the list'],
  [undefined, 'Select one from here'],
  [undefined, 'Select Setup, then Objects from the menu for your org.'],
  [undefined, 'It failed;\nthen it worked;\nI do not know why.'],
  [undefined, 'I call run(); and nothing happens.\nCan you help?'],
  [undefined, 'Try this:\n```\nx = 1;\ny = 2;\n```'],
  [undefined, '* one\n* two'],
  [undefined, '<apex:page> is the root of List<Id>'],
  [undefined, ''],
])('%s: %j', (language, text) => {
  expect(guessLanguage(text)).toBe(language);
});
