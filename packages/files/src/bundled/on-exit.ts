/**
 * In a user's program, write-file-atomic gets this in place of signal-exit. That takes over the signals, and
 * ends a process that has a `once('SIGTERM')` of its own, or whose file is over its limit.
 */
const handlers = new Set<() => void>();

function runAll(): void {
  for (const handler of handlers) handler();
}

/** Gives the function that removes the handler. */
export function onExit(handler: () => void): () => void {
  if (handlers.size === 0) process.on('exit', runAll);
  handlers.add(handler);
  return () => {
    handlers.delete(handler);
    if (handlers.size === 0) process.off('exit', runAll);
  };
}
