import { apexClass, flow, metadata, object, trigger, validationRule } from '../../fixtures/write-org.ts';

const padding = '// A line that makes the class long.\n'.repeat(400);

/** A small org with one of each thing that the panel draws. */
export const shopOrg = [
  ...object('Account'),
  ...object('Invoice__c', 'Invoice'),
  ...object('Shipped__e', 'Shipped'),
  ...object('Quiet__c', 'Quiet'),
  ...trigger(
    'AccountTrigger',
    'Account',
    'before insert, after insert, after update',
    'new AccountHandler().run();',
  ),
  ...trigger('AccountAudit', 'Account', 'after update', 'InvoiceService.audit(Trigger.new);'),
  ...trigger(
    'AccountLegacy',
    'Account',
    'after update, before delete',
    'InvoiceService.audit(Trigger.old);',
    'Inactive',
  ),
  ...trigger('InvoiceTrigger', 'Invoice__c', 'before update, after insert', 'InvoiceService.audit(null);'),
  ...trigger('ShippedTrigger', 'Shipped__e', 'after insert', 'InvoiceService.audit(null);'),
  ...apexClass(
    'TriggerHandler',
    `public virtual class TriggerHandler {
  public void run() {
    if (Trigger.isBefore && Trigger.isInsert) beforeInsert();
    else if (Trigger.isAfter && Trigger.isInsert) afterInsert();
    else if (Trigger.isAfter && Trigger.isUpdate) afterUpdate();
  }
  public void setMaxLoopCount(Integer most) {}
  public static void bypass(String handler) {}
  protected virtual void beforeInsert() {}
  protected virtual void beforeUpdate() {}
  protected virtual void afterInsert() {}
  protected virtual void afterUpdate() {}
}`,
  ),
  ...apexClass(
    'AccountHandler',
    `public class AccountHandler extends TriggerHandler {
  protected override void beforeInsert() {
    for (Account account : (List<Account>) Trigger.new) account.addError('No');
  }
  protected override void afterUpdate() {
    for (Account account : (List<Account>) Trigger.new) {
      InvoiceService.reprice(account);
    }
  }
}`,
  ),
  ...apexClass(
    'InvoiceService',
    `${padding}public class InvoiceService {
  public static void audit(List<Account> accounts) {}
  public static void reprice(Account account) {
    List<Invoice__c> invoices = [SELECT Id FROM Invoice__c WHERE Account__c = :account.Id];
    update invoices;
  }
}`,
  ),
  ...flow('Set_Rating', {
    object: 'Account',
    triggerType: 'RecordBeforeSave',
    triggerOrder: 20,
    filterFormula: 'ISBLANK({!$Record.Rating})',
  }),
  ...flow('Tidy_Name', { object: 'Account', triggerType: 'RecordBeforeSave', triggerOrder: 10 }),
  ...validationRule('Account', 'Needs_Phone', {
    errorConditionFormula: 'ISBLANK(Phone)',
    errorMessage: 'Give a number.',
  }),
  ...metadata('workflows/Account.workflow', 'Workflow', {
    fieldUpdates: { fullName: 'Stamp', field: 'Site', formula: '"HQ"', name: 'Stamp', operation: 'Formula' },
    rules: {
      fullName: 'Stamp Site',
      actions: { name: 'Stamp', type: 'FieldUpdate' },
      active: true,
      formula: 'TRUE',
      triggerType: 'onAllChanges',
    },
  }),
];
