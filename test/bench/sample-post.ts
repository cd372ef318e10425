const section = (n) => `## Step ${n}

The trigger on **Account** calls \`Handler${n}.run()\`, which reads List<Account> and sets Score_${n}__c.
See [the guide](https://example.com/guide/${n}) for *why* COUNT(*) is no help here.

- Query once, outside the loop (${n})
- Collect the ids in a Set<Id>
  1. Update them together

\`\`\`apex
for (Account account${n} : [SELECT Id, Score_${n}__c FROM Account WHERE Id IN :ids]) {
    if (account${n}.Score_${n}__c < ${n}) account${n}.addError('Too low'); // rule ${n}
}
\`\`\`

`;

/** Markdown of `length` characters: prose, lists and Apex, with no two blocks the same. */
export function samplePost(length) {
  let post = '';
  for (let n = 1; post.length + section(n).length < length; n++) post += section(n);
  return post.padEnd(length, 'and so on ');
}
