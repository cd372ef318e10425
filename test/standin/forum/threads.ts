/** Each thread's `id` has 15 characters; `longId` is the same id with its checksum. */
export const THREADS = [
  {
    id: '906F0000000AbCd',
    longId: '906F0000000AbCdIAK',
    title: 'Too many SOQL queries: 101 in my Account trigger',
    author: 'dev_4821',
    body:
      'The trigger works for one record, but a data load of 200 accounts fails. What am I missing?' +
      '<pre class="ckeditor_codeblock">for (Account a : Trigger.new) {\n' +
      '    List&lt;Contact&gt; people = [SELECT Id FROM Contact WHERE AccountId = :a.Id];\n' +
      '    a.Contact_Count__c = people.size();\n}</pre>',
    replies: ['The query is inside the loop, so it runs once for each record.'],
  },
  {
    // It differs from the first only in letter case, which matters in a 15-character id.
    id: '906F0000000abcd',
    longId: '906F0000000abcdIAA',
    title: 'How do I rerender part of a Visualforce page?',
    author: 'dev_1177',
    body: 'My &lt;apex:commandButton&gt; reloads the whole page.',
    replies: [],
  },
  {
    id: '906F00000008xYz',
    longId: '906F00000008xYzIAI',
    title: 'Can a before-save flow replace my trigger?',
    author: 'admin_302',
    body: 'It only sets two fields on the same record.',
    replies: [],
  },
];

/** Every spelling of a thread's address. */
export function addressesOf({ id, longId }) {
  const forums = 'https://developer.salesforce.com/forums';
  return [id, longId].flatMap((spelling) => [
    `${forums}/?id=${spelling}`,
    `${forums}?id=${spelling}`,
    `${forums}/#!/feedtype=SINGLE_QUESTION_DETAIL&dc=Apex_Code_Development&criteria=OPENQUESTIONS&id=${spelling}`,
  ]);
}
