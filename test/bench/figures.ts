export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

export const median = (values) => percentile(values, 0.5);

export const ms = (value) => `${value.toFixed(1)} ms`;

/** For `node --import`: prints the process's peak memory in kilobytes as it ends. */
export const REPORT_MEMORY =
  'data:text/javascript,import{isMainThread}from"node:worker_threads";if(isMainThread)process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
