// The replacement for sfdc-config.js.
